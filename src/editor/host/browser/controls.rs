//! With `?controls` in the address, the page is told what each frame shows, so that a test can find
//! a control by its name.

use bevy::prelude::*;
use bevy_egui::{EguiFullOutput, EguiPostUpdateSet, egui::accesskit::Node};
use serde_json::{Value, json};

use crate::{editor::phase::UiContext, platform::signal};

pub fn plugin(app: &mut App) {
    if super::setting("controls").is_some() {
        app.world().resource::<UiContext>().enable_accesskit();
        let tell = tell.after(EguiPostUpdateSet::EndPass);
        app.add_systems(PostUpdate, tell.before(EguiPostUpdateSet::ProcessOutput));
    }
}

fn tell(output: Single<&EguiFullOutput>) {
    let output = output.0.as_ref().map(|it| &it.platform_output);
    if let Some(tree) = output.and_then(|it| it.accesskit_update.as_ref()) {
        let controls = tree.nodes.iter().map(|(_, node)| described(node));
        signal("controls", &Value::from_iter(controls).to_string());
    }
}

fn described(node: &Node) -> Value {
    json!({
        "role": format!("{:?}", node.role()),
        "name": node.label(),
        "value": node.value(),
        "box": node.bounds().map(|it| [it.x0, it.y0, it.x1, it.y1]),
    })
}
