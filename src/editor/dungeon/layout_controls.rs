//! The five sliders, and the raw parameters that they drive.

use bevy_egui::egui::Ui;

use crate::{
    dungeon::{
        Graph, LayoutSettings, Shape, SmallRooms,
        layout::{Knob, MainRooms, Slider},
    },
    editor::{landmarks::Landmark, widgets},
};

const SHAPES: [(Shape, &str); 4] = [
    (Shape::Ellipse, "Ellipse"),
    (Shape::Rectangle, "Rectangle"),
    (Shape::Ring, "Ring"),
    (Shape::Line, "Line"),
];
const SMALL_ROOMS: [(SmallRooms, &str); 4] = [
    (SmallRooms::Along, "Along corridors"),
    (SmallRooms::All, "All"),
    (SmallRooms::None, "None"),
    (SmallRooms::Labyrinth, "Labyrinth"),
];
const GRAPHS: [(Option<Graph>, &str); 3] = [
    (None, "By complexity"),
    (Some(Graph::Delaunay), "Delaunay"),
    (Some(Graph::Random), "Random"),
];
/// The threshold that choosing main rooms by size begins with.
const USUAL_THRESHOLD: f64 = 2.0;

pub(super) fn show(ui: &mut Ui, settings: &mut LayoutSettings) {
    for slider in Slider::ALL {
        percent(ui, slider, settings);
    }
    let tooltip = "The shape that rooms spawn in, which the level keeps";
    widgets::choice(ui, "Shape", tooltip, &mut settings.shape, &SHAPES);
    let tooltip = "Which of the rooms that are not main rooms stay in the level";
    widgets::choice(
        ui,
        "Small rooms",
        tooltip,
        &mut settings.small_rooms,
        &SMALL_ROOMS,
    );
    widgets::folded(ui, "Advanced", |ui| advanced(ui, settings));
}

fn percent(ui: &mut Ui, slider: Slider, settings: &mut LayoutSettings) {
    let tooltip = match slider {
        Slider::Length => "More rooms, on a larger map",
        Slider::Verticality => "From a wide map with wide rooms to a tall one with tall rooms",
        Slider::Spread => "More space between rooms, so longer corridors",
        Slider::Complexity => "More loops, and more side rooms along the corridors",
        Slider::RelativeSize => "Larger main rooms beside smaller small ones",
    };
    let mut percent = slider.get(settings).round() as u8;
    if widgets::slider(ui, &label(slider.name()), tooltip, &mut percent, 0..=100).changed() {
        slider.set(settings, percent.into());
    }
}

fn advanced(ui: &mut Ui, settings: &mut LayoutSettings) {
    room_counts(ui, settings);
    let tooltip = "The graph that corridors are chosen from. A random one has longer edges";
    widgets::choice(ui, "Graph", tooltip, &mut settings.graph, &GRAPHS);
    let parameters = settings.resolve();
    for knob in Knob::ALL {
        let (value, automatic) = ((knob.setting)(settings), (knob.value)(&parameters));
        widgets::optional(
            ui,
            &label(knob.name),
            knob.help,
            value,
            automatic,
            knob.range,
        );
    }
    let pillars = ui.checkbox(&mut settings.pillars, "Pillars in large rooms");
    pillars.landmark("Pillars");
}

fn room_counts(ui: &mut Ui, settings: &mut LayoutSettings) {
    let (mut rooms, automatic) = (settings.rooms, settings.resolve().rooms);
    let tooltip = "How many rooms spawn";
    widgets::optional(
        ui,
        "Rooms",
        tooltip,
        &mut rooms,
        automatic,
        LayoutSettings::ROOMS,
    );
    if rooms != settings.rooms {
        settings.set_rooms(rooms);
    }

    let parameters = settings.resolve();
    let mut by_size = matches!(parameters.main_rooms, MainRooms::Above(_));
    let tooltip = "Main rooms are the largest few, or all those above a size";
    let ways = [(false, "By count"), (true, "By size")];
    if widgets::choice(ui, "Main rooms", tooltip, &mut by_size, &ways) {
        (settings.main_rooms, settings.main_threshold) = (None, by_size.then_some(USUAL_THRESHOLD));
        return;
    }
    match (parameters.main_rooms, &mut settings.main_threshold) {
        (MainRooms::Largest(count), _) => {
            let (tooltip, range) = ("How many become main rooms", 1..=parameters.rooms);
            widgets::optional(ui, "Count", tooltip, &mut settings.main_rooms, count, range);
        }
        (MainRooms::Above(_), Some(threshold)) => {
            let tooltip = "The least area of a main room, over the mean area";
            widgets::slider(
                ui,
                "Threshold",
                tooltip,
                threshold,
                LayoutSettings::MAIN_THRESHOLD,
            );
        }
        (MainRooms::Above(_), None) => {}
    }
}

/// A setting's name with a capital.
fn label(name: &str) -> String {
    let (first, rest) = name.split_at(1);
    first.to_uppercase() + rest
}
