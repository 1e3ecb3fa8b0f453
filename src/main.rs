//! The `undercroft` program: the editor, or a command.

fn main() -> std::process::ExitCode {
    undercroft::run()
}
