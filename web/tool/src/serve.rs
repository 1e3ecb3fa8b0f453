//! Serving the folder to this machine alone.

use std::{fs::File, net::Ipv4Addr, path::Path};

use anyhow::{Result, anyhow};
use tiny_http::{Header, Response, ResponseBox, Server};

/// A browser gives threads only to a page that has the first two.
const HEADERS: [(&str, &str); 3] = [
    ("Cross-Origin-Opener-Policy", "same-origin"),
    ("Cross-Origin-Embedder-Policy", "require-corp"),
    ("Cache-Control", "no-cache"),
];

pub fn serve(folder: &Path, port: u16) -> Result<()> {
    let server = Server::http((Ipv4Addr::LOCALHOST, port))
        .map_err(|error| anyhow!("cannot serve on port {port}: {error}; try --port"))?;
    println!("The editor is at http://{}/", server.server_addr());
    for request in server.incoming_requests() {
        let missing = || Response::empty(404).boxed();
        let response = file(folder, request.url()).unwrap_or_else(missing);
        // A browser may hang up at any time.
        std::thread::spawn(|| request.respond(response));
    }
    Ok(())
}

/// The folder is flat, so only a plain name can be in it.
fn file(folder: &Path, url: &str) -> Option<ResponseBox> {
    let name = match url.split('?').next()?.strip_prefix('/')? {
        "" => "index.html",
        name => name,
    };
    if Path::new(name).file_name()? != name {
        return None;
    }
    let kind = match name.rsplit_once('.').map(|(_, extension)| extension) {
        Some("html") => "text/html; charset=utf-8",
        Some("js") => "text/javascript",
        Some("css") => "text/css",
        Some("svg") => "image/svg+xml",
        _ => "application/octet-stream",
    };
    let mut response = Response::from_file(File::open(folder.join(name)).ok()?);
    let packing = name.ends_with(".br").then_some(("Content-Encoding", "br"));
    let own = [("Content-Type", kind)].into_iter().chain(packing);
    for (name, value) in own.chain(HEADERS) {
        response.add_header(Header::from_bytes(name, value).ok()?);
    }
    Some(response.boxed())
}
