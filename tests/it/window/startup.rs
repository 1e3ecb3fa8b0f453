//! What the program says where it cannot open a window.

use super::Editor;

#[test]
fn with_no_display_or_no_driver_it_points_to_the_command_line() {
    let editor = Editor::prepare();
    let (mut headless, mut driverless) = (editor.command(), editor.command());
    headless.env_remove("DISPLAY").env_remove("WAYLAND_DISPLAY");
    for list in [
        "VK_ICD_FILENAMES",
        "VK_DRIVER_FILES",
        "__EGL_VENDOR_LIBRARY_FILENAMES",
    ] {
        driverless.env(list, editor.path("none.json"));
    }
    for (mut command, cause) in [(headless, "no display"), (driverless, "no graphics driver")] {
        let output = command.output().unwrap();
        let said = String::from_utf8_lossy(&output.stderr);
        assert_eq!(output.status.code(), Some(2), "{said}");
        assert!(
            said.contains(cause)
                && said.contains("undercroft --help")
                && !said.contains("panicked"),
            "{said}"
        );
    }
}
