//! Any seven texts, with a line `---` between them, are a Manual world or an error.

#![no_main]

mod worlds;

use std::io::{Cursor, Write};

use zip::{CompressionMethod, ZipWriter, write::SimpleFileOptions};

const FILES: [&str; 7] = ["game", "items", "locations", "regions", "categories", "options", "events"];

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    // An archive stands in for the folder, so that nothing is written to disk.
    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    let stored = SimpleFileOptions::default().compression_method(CompressionMethod::Stored);
    for (name, text) in FILES.iter().zip(String::from_utf8_lossy(bytes).split("---\n")) {
        archive.start_file(format!("{name}.json"), stored).unwrap();
        archive.write_all(text.as_bytes()).unwrap();
    }
    worlds::exercise("fuzz.apworld", archive.finish().unwrap().get_ref());
});
