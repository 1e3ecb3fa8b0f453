//! Opens the editor on Windows with no console behind it.
//!
//! A Windows program either always has a console or can print to none. `undercroft.exe` is a
//! command line too, so it is of the first kind, and this, of the second, starts it.

#![windows_subsystem = "windows"]

use std::{
    env, fs, io,
    os::windows::process::CommandExt,
    process::{self, Command},
};

const CREATE_NO_WINDOW: u32 = 0x0800_0000;

fn main() -> io::Result<()> {
    let complaint = match edit() {
        Ok(run) if run.status.success() => return Ok(()),
        Ok(run) => format!("{}\n{}", String::from_utf8_lossy(&run.stderr), run.status),
        Err(error) => format!("undercroft.exe did not start: {error}\nUnpack the whole archive."),
    };
    let note = env::temp_dir().join("Undercroft stopped.txt");
    fs::write(&note, complaint)?;
    Command::new("notepad").arg(note).spawn().map(drop)
}

fn edit() -> io::Result<process::Output> {
    Command::new(env::current_exe()?.with_file_name("undercroft.exe"))
        .args(env::args_os().skip(1))
        .creation_flags(CREATE_NO_WINDOW)
        .output()
}
