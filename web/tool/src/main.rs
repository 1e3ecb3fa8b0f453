//! The steps of `scripts/web` that follow the compiler's.

mod serve;
mod waits;

use std::{fs, io::Write, path::Path};

use anyhow::{Result, bail};
use brotli::enc::BrotliEncoderParams;
use flate2::{Compression, write::GzEncoder};
use wasm_bindgen_cli_support::Bindgen;

fn main() -> Result<()> {
    let arguments = Vec::from_iter(std::env::args().skip(1));
    match Vec::from_iter(arguments.iter().map(String::as_str))[..] {
        ["bind", module, folder] => bind(module.as_ref(), folder.as_ref()),
        ["serve", folder, port] => serve::serve(folder.as_ref(), port.parse()?),
        _ => bail!("usage: bind MODULE FOLDER, or serve FOLDER PORT"),
    }
}

/// Writes the module, packed in two ways, with its size and its JavaScript into `folder`.
fn bind(module: &Path, folder: &Path) -> Result<()> {
    let mut bindgen = Bindgen::new();
    bindgen.input_path(module).web(true)?.typescript(false);
    bindgen
        .out_name("undercroft")
        .remove_producers_section(true);
    bindgen.remove_name_section(true).demangle(false);
    let mut output = bindgen.generate_output()?;
    waits::spin_on_the_page(output.wasm_mut());
    output.emit(folder)?;

    // The page inflates it, since few static hosts compress a file of this size.
    let (plain, packed) = (
        folder.join("undercroft_bg.wasm"),
        folder.join("undercroft.wasm.gz"),
    );
    let mut encoder = GzEncoder::new(fs::File::create(packed)?, Compression::best());
    let bytes = fs::read(&plain)?;
    encoder.write_all(&bytes)?;
    encoder.finish()?;
    fs::write(folder.join("undercroft.size"), bytes.len().to_string())?;
    // Higher qualities take minutes.
    let smaller = BrotliEncoderParams {
        quality: 9,
        lgwin: 24,
        ..Default::default()
    };
    let mut file = fs::File::create(folder.join("undercroft.wasm.br"))?;
    brotli::BrotliCompress(&mut &bytes[..], &mut file, &smaller)?;
    Ok(fs::remove_file(plain)?)
}
