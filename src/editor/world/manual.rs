//! For an Archipelago Manual world: its options, and the warnings about its files.

use super::{edits::WorldEdits, selection::Part};
use crate::{
    Cancel, Level, Place, Seed,
    editor::{
        files::manual::{FromManual, Import, refuse},
        prelude::*,
    },
    formats::{GameOption, Levels, ReadError, Setting, Values},
    level::Revision,
    logic::FillSettings,
    wording::counted,
};

pub fn plugin(app: &mut App) {
    app.register_required_components::<FromManual, Past>()
        .add_panel(Pane::Analysis, show.run_if(editing));
}

/// How the world had been read at the revisions on either side of each change, for Undo.
#[derive(Component, Default)]
struct Past(Vec<(Revision, Import)>);

enum Request {
    Set(Setting),
    Deal,
    ReadAgain,
}

fn show(
    mut ui: ResMut<PaneUi>,
    source: Current<(&mut FromManual, &mut Past)>,
    mut edits: WorldEdits,
) {
    let ((mut source, mut past), revision) = (source.into_inner(), edits.document.revision());
    let Some(import) = &mut source.0 else {
        return;
    };
    if let Some((_, then)) = past.0.iter().rfind(|(at, _)| *at == revision) {
        import.clone_from(then);
    }
    let request = controls(&mut ui, import);
    warnings(&mut ui, import, &mut edits);
    match request.map(|request| read(import, request)) {
        None => {}
        Some(Err(error)) => refuse(&mut edits.document.commands, error, None),
        Some(Ok(new)) => {
            past.0.push((revision, std::mem::replace(import, new)));
            replace_world(import, &mut edits);
            past.0.push((edits.document.revision(), import.clone()));
        }
    }
}

fn controls(ui: &mut Ui, import: &Import) -> Option<Request> {
    widgets::heading(ui, "Archipelago");
    let mut request = None;
    let list = egui::ScrollArea::vertical().id_salt("options");
    list.max_height(170.0).show(ui, |ui| {
        for option in &import.reading.options {
            if let Some(value) = control(ui, option) {
                let name = option.name.clone();
                request = Some(Request::Set(Setting { name, value }));
            }
        }
    });
    ui.horizontal(|ui| {
        let tip = "Read its files again. Like a change of option, this replaces edits made here.";
        if widgets::button(ui, "Read again", tip) {
            request = Some(Request::ReadAgain);
        }
        let tip = "Choose its random starting and placed items anew";
        if import.reading.has_chance() && widgets::button(ui, "Deal again", tip) {
            request = Some(Request::Deal);
        }
    });
    request
}

/// Gives the option's new value.
fn control(ui: &mut Ui, option: &GameOption) -> Option<String> {
    let (name, mut value) = (&option.name, option.value);
    let tip = format!("--option {name}={value}");
    match &option.values {
        Values::Toggle => widgets::tick(ui, name, &tip, value > 0).map(|is_on| is_on.to_string()),
        Values::Named => {
            let mut choices = Vec::from_iter(option.named.iter().map(|(name, n)| (*n, &**name)));
            choices.sort_by_key(|&(number, _)| number);
            choices.dedup_by_key(|&mut (number, _)| number);
            widgets::choice(ui, name, &tip, &mut value, &choices).then(|| value.to_string())
        }
        Values::Range(range) => {
            let tip = format!("{name}, from {} to {}", range.start(), range.end());
            let field =
                |ui: &mut Ui| widgets::entered(ui, ui.id().with(name), name, &value.to_string());
            widgets::row(ui, name, &tip, field)
        }
    }
}

fn warnings(ui: &mut Ui, import: &Import, edits: &mut WorldEdits) {
    let warnings = &import.reading.warnings;
    ui.label(
        egui::RichText::new(format!("{}.", import.reading.note))
            .small()
            .weak(),
    );
    if warnings.is_empty() {
        return;
    }
    let title = format!("{} in its files", counted(warnings.len(), "warning"));
    let header = egui::CollapsingHeader::new(title).default_open(true);
    let list = header.show_unindented(ui, |ui| widgets::problem_list(ui, warnings, 130.0));
    if let Some(Place::Region(name)) = list.body_returned.flatten() {
        edits.select(edits.shown().world.region_index(name).map(Part::Region));
    }
}

fn read(import: &Import, request: Request) -> Result<Import, ReadError> {
    let mut new = import.clone();
    match request {
        Request::Deal => new.seed = new.seed.offset(1),
        Request::Set(setting) => {
            new.settings.retain(|other| other.name != setting.name);
            new.settings.push(setting);
        }
        Request::ReadAgain => {
            if let Some(manual) = Levels::open(&import.path)?.manual() {
                new.manual = manual.clone();
            }
            // Its author may have taken an option away, or one of its values.
            let fits = |setting: &Setting| {
                let alone = new.manual.read(std::slice::from_ref(setting));
                alone.err().is_none_or(|error| !error.problems().is_empty())
            };
            new.settings.retain(fits);
        }
    }
    new.reading = new.manual.read(&new.settings)?.into();
    Ok(new)
}

/// A world that was filled stays so, if it can be.
fn replace_world(import: &Import, edits: &mut WorldEdits) {
    let (old, new) = (edits.shown().world, import.reading.world(import.seed));
    let fill = |seed: Seed| {
        new.fill(&FillSettings::default(), seed, &Cancel::default())
            .ok()
    };
    let filled = old.seed.filter(|_| old.is_filled()).and_then(fill);
    edits.selection.part = None;
    edits.document.apply(Level::World(filled.unwrap_or(new)));
}
