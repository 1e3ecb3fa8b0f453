//! What an adventure is called.

use std::path::Path;

use crate::{
    dungeon::Dungeon,
    seed::Draw,
    wording::{excerpt, sentence},
};

/// The first that there is of: the title `asked` for, the level's own, one that suits its theme, and
/// the name of the file at `path`.
pub(super) fn title(dungeon: &Dungeon, asked: Option<&str>, path: &Path) -> String {
    let mut fields = dungeon.foreign.fields();
    let own = fields.find(|(name, _)| name.eq_ignore_ascii_case("title"));
    let stem = path.file_stem().map(|stem| stem.to_string_lossy());
    let titles = [
        asked.map(str::to_owned),
        own.and_then(|(_, json)| serde_json::from_str(json).ok()),
        themed(dungeon),
        stem.map(|stem| sentence(&stem.replace(['-', '_'], " "))),
    ];
    let title = titles
        .into_iter()
        .flatten()
        .find(|it| !it.trim().is_empty());
    excerpt(title.as_deref().map_or("Dungeon", str::trim))
}

/// As in "The Sunken Tomb".
fn themed(dungeon: &Dungeon) -> Option<String> {
    let theme = dungeon.theme()?;
    let mut rng = dungeon.seed.unwrap_or_default().stream("title");
    let epithet = rng.pick(&theme.furnishing().epithets).map(String::as_str);
    let words = ["the"].into_iter().chain(epithet).chain([theme.name()]);
    Some(Vec::from_iter(words.map(sentence)).join(" "))
}
