//! The five sliders, the raw parameters that they drive, and the weights of fitness.

use crate::{
    dungeon::{
        FitnessWeights, Graph, LayoutSettings, Shape, SmallRooms,
        layout::{MainRooms, RawSetting, Slider},
    },
    editor::dungeon::{planned, prelude::*},
    game::DungeonSettings,
    wording::sentence,
};

/// The name and meaning of each term, in the order of [`FitnessWeights::as_array`].
pub const FITNESS_TERMS: [(&str, &str); 5] = [
    (
        "Long route",
        "A long way from start to boss, for the level's size",
    ),
    ("Loops", "One loop for every two main rooms scores 1"),
    (
        "Valency",
        "Three ways out of a main room, on average, scores 1",
    ),
    ("Compactness", "The share of the floor that is in rooms"),
    (
        "Purpose",
        "The share of areas that there is a reason to visit",
    ),
];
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
const CORRIDOR_WIDTHS: [(Option<u32>, &str, &str); 4] = [
    (
        None,
        "Auto",
        "As wide as the theme has them, or else one tile",
    ),
    (Some(1), "1", "All are one tile wide"),
    (Some(2), "2", "All are two tiles wide"),
    (Some(3), "3", "All are three tiles wide"),
];
const GRAPHS: [(Option<Graph>, &str); 3] = [
    (None, "By complexity"),
    (Some(Graph::Delaunay), "Delaunay"),
    (Some(Graph::Random), "Random"),
];
/// The threshold that choosing main rooms by size begins with.
const USUAL_THRESHOLD: f64 = 2.0;

pub fn plugin(app: &mut App) {
    app.add_panel(Pane::Controls, show.run_if(on_page(Page::Layout)));
}

fn show(mut ui: ResMut<PaneUi>, mut settings: Current<&mut DungeonSettings>) {
    let is_planned = settings.recipe.plan.is_some();
    let (ui, layout) = (&mut **ui, &mut settings.recipe.layout);
    if is_planned {
        planned::layout_controls(ui, layout);
        ui.weak("A plan gives the rooms and ways. To change those, open it as a plan.");
        return;
    }
    for slider in Slider::ALL {
        percent(ui, slider, layout);
    }
    floors_and_corridors(ui, layout);
    let tooltip = "The shape that rooms spawn in, which the level keeps";
    widgets::choice(ui, "Shape", tooltip, &mut layout.shape, &SHAPES);
    let tooltip = "Which of the rooms that are not main rooms stay in the level";
    let small_rooms = &mut layout.small_rooms;
    widgets::choice(ui, "Small rooms", tooltip, small_rooms, &SMALL_ROOMS);
    widgets::folded(ui, "Advanced", |ui| advanced(ui, layout));
    let fitness = &mut settings.recipe.fitness;
    widgets::folded(ui, "Fitness weights", |ui| weights(ui, fitness));
}

pub fn floors_and_corridors(ui: &mut Ui, layout: &mut LayoutSettings) {
    let (tooltip, range) = (
        "How many floors share the rooms, with one puzzle through all",
        LayoutSettings::FLOORS,
    );
    widgets::slider(ui, "Floors", tooltip, &mut layout.floors, range);
    widgets::options(
        ui,
        "Corridors",
        &mut layout.corridor_width,
        &CORRIDOR_WIDTHS,
    );
}

fn weights(ui: &mut Ui, weights: &mut FitnessWeights) {
    let weights = [
        &mut weights.route,
        &mut weights.loops,
        &mut weights.valency,
        &mut weights.compactness,
        &mut weights.purpose,
    ];
    for ((name, tooltip), weight) in FITNESS_TERMS.into_iter().zip(weights) {
        widgets::slider(ui, name, tooltip, weight, FitnessWeights::RANGE);
    }
}

fn percent(ui: &mut Ui, slider: Slider, settings: &mut LayoutSettings) {
    let tooltip = match slider {
        Slider::Length => "More rooms, on a larger map",
        Slider::Verticality => "From a wide map with wide rooms to a tall one with tall rooms",
        Slider::Spread => "More space between rooms, so longer corridors",
        Slider::Complexity => "More loops, and more side rooms along the corridors",
        Slider::RelativeSize => "Larger main rooms beside smaller small ones",
    };
    let mut percent = slider.get(settings);
    if widgets::percent(ui, &sentence(slider.name()), tooltip, &mut percent) {
        slider.set(settings, percent);
    }
}

fn advanced(ui: &mut Ui, settings: &mut LayoutSettings) {
    room_counts(ui, settings);
    let tooltip = "The graph that corridors are chosen from. A random one has longer edges";
    widgets::choice(ui, "Graph", tooltip, &mut settings.graph, &GRAPHS);
    let parameters = settings.resolve();
    for raw in RawSetting::ALL {
        let (value, automatic) = ((raw.setting)(settings), (raw.value)(&parameters));
        let label = sentence(raw.name);
        widgets::optional(ui, &label, raw.help, value, automatic, raw.range);
    }
    ui.checkbox(&mut settings.pillars, "Pillars in large rooms");
}

fn room_counts(ui: &mut Ui, settings: &mut LayoutSettings) {
    let (mut rooms, automatic) = (settings.rooms, settings.resolve().rooms);
    let (tooltip, range) = ("How many rooms spawn", LayoutSettings::ROOMS);
    widgets::optional(ui, "Rooms", tooltip, &mut rooms, automatic, range);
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
            let range = LayoutSettings::MAIN_THRESHOLD;
            widgets::slider(ui, "Threshold", tooltip, threshold, range);
        }
        (MainRooms::Above(_), None) => {}
    }
}
