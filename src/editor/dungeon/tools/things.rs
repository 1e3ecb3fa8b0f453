//! The tools that put down props, objects, the start and the goal.

use egui::Key;

use super::{
    input::MapInput,
    toolbox::{AddTool, Tool, ToolOptions, Toolbox, using},
};
use crate::{
    Pos, Rect,
    dungeon::{
        Icon, Prop,
        edit::{DungeonEdit, Piece},
    },
    editor::{dungeon::prelude::*, sprites},
};

const PROP: Tool = Tool {
    name: "Prop",
    key: Key::I,
    hint: "Click or drag to put down furniture. It is pinned, and a solid piece blocks the way.",
};
const OBJECT: Tool = Tool {
    name: "Object",
    key: Key::O,
    hint: "Click the floor to place an object.",
};
const START: Tool = Tool {
    name: "Start",
    key: Key::S,
    hint: "Click where the player should begin.",
};
const GOAL: Tool = Tool {
    name: "Goal",
    key: Key::G,
    hint: "Click where the boss should wait.",
};

/// What the next click puts down.
#[derive(Component)]
struct Next {
    object: String,
    prop: String,
    is_solid: bool,
}

pub fn plugin(app: &mut App) {
    let first = || Next {
        object: "chest".into(),
        prop: "table".into(),
        is_solid: true,
    };
    app.register_required_components_with::<IsDungeon, _>(first)
        .add_tool(PROP, place_props)
        .add_panel(ToolOptions, choose_prop.run_if(using(PROP)))
        .add_tool(OBJECT, place_object)
        .add_panel(ToolOptions, choose_object.run_if(using(OBJECT)))
        .add_tool(START, mover(Piece::Start))
        .add_tool(GOAL, mover(Piece::Goal));
}

fn choose_prop(mut ui: ResMut<PaneUi>, shown: Current<&Shown>, mut next: Current<&mut Next>) {
    let skin = sprites::wear(ui.ctx(), &shown.dungeon);
    let known = (skin.furniture().iter()).map(|&it| (skin.name(it), it.is_usually_solid()));
    let own = skin.own_kinds().iter().map(|kind| (&**kind, true));
    let (kinds, look) = (Vec::from_iter(known.chain(own)), |(kind, solid)| {
        (skin.prop(kind, solid), kind)
    });
    if let Some((kind, is_solid)) = sprites::palette(&mut ui, &kinds, &next.prop, look) {
        (next.prop, next.is_solid) = (kind.into(), is_solid);
    }
    any_name(&mut ui, "New prop", &mut next.prop);
    let tick = ui.checkbox(&mut next.is_solid, "New props are solid");
    tick.on_hover_text("They cannot be walked on, and share their tile with nothing");
}

fn choose_object(mut ui: ResMut<PaneUi>, shown: Current<&Shown>, mut next: Current<&mut Next>) {
    let (dungeon, mut kinds) = (&shown.dungeon, Icon::ALL.map(Icon::name).to_vec());
    let monsters = (dungeon.theme().into_iter()).flat_map(|it| &it.furnishing().monsters);
    kinds.extend(monsters.map(String::as_str));
    let skin = sprites::wear(ui.ctx(), dungeon);
    let look = |kind| (skin.object(dungeon, kind), kind);
    if let Some(kind) = sprites::palette(&mut ui, &kinds, &next.object, look) {
        next.object = kind.into();
    }
    any_name(&mut ui, "New object", &mut next.object);
}

fn any_name(ui: &mut Ui, label: &str, name: &mut String) {
    let field = egui::TextEdit::singleline(name).desired_width(f32::INFINITY);
    widgets::row(ui, label, "Any name will do", |ui| ui.add(field)).named(label);
}

/// A stroke skips the tiles that cannot take one.
fn place_props(mut map: MapInput, next: Current<&Next>, mut toolbox: Current<&mut Toolbox>) {
    let (stroke, dungeon) = (map.stroke(toolbox.anchor.take()), map.shown.dungeon.clone());
    let Some(tile) = map.tile() else { return };
    let is_open = |&pos: &Pos| dungeon.open_to_prop(pos, next.is_solid).is_ok();
    let is_meant = is_open(&tile) || dungeon.prop_at(tile).is_some();
    let colour = if is_meant { theme::COOL } else { theme::BAD };
    map.preview(Rect::at(tile), colour, "");
    for pos in stroke {
        let mut prop = Prop::new(pos, &next.prop, next.is_solid);
        prop.pinned = true;
        if is_open(&pos) {
            map.edit(DungeonEdit::PlaceProp(prop));
        }
        toolbox.selection = Some(Piece::Prop(pos));
    }
    toolbox.anchor = map.is_held().then_some(tile);
}

fn place_object(mut map: MapInput, next: Current<&Next>, mut toolbox: Current<&mut Toolbox>) {
    if let Some(pos) = map.aim() {
        let edit = DungeonEdit::PlaceObject(pos, next.object.clone());
        toolbox.selection = (map.place(Piece::Object(pos), pos, edit)).or(toolbox.selection);
    }
}

fn mover(piece: Piece) -> impl Fn(MapInput, Current<&mut Toolbox>) {
    move |mut map, mut toolbox| {
        if let Some(pos) = map.aim() {
            let edit = DungeonEdit::Move(piece, pos);
            toolbox.selection = map.place(piece, pos, edit).or(toolbox.selection);
        }
    }
}
