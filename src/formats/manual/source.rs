//! A Manual world's files, from which it is read with any choice of options.

use std::{collections::BTreeMap, io::Read, path::Path};

use super::{
    advice, archive,
    build::{self, Sites},
    deal::{Deal, Deck},
    entry::Entry,
    files::{File, Texts},
    findings::{At, Findings, Kind},
    folder,
    game::Game,
    json::{Json, Value},
    options::Setting,
    reading::Reading,
};
use crate::{
    Seed,
    formats::{ReadError, error::Flaw},
    limits::within,
    logic::{Logic, World},
    platform::fs,
};

pub(crate) struct Manual {
    /// What errors call it.
    name: String,
    texts: Texts,
}

impl Manual {
    /// The world in the folder at `path`, or whose `game.json` that is. It is `None` for any other file.
    pub(in crate::formats) fn in_folder(path: &Path) -> Option<Result<Self, ReadError>> {
        let folder =
            (fs::is_dir(path).then(|| path.to_owned())).or_else(|| folder::of_game_file(path))?;
        Some(Self::new(
            &path.display().to_string(),
            folder::read(&folder),
        ))
    }

    pub(in crate::formats) fn in_archive(name: &str, input: impl Read) -> Result<Self, ReadError> {
        Self::new(name, archive::read(input))
    }

    fn new(name: &str, texts: Result<Texts, Flaw>) -> Result<Self, ReadError> {
        let (texts, name) = (texts.map_err(|flaw| flaw.in_file(name))?, name.to_owned());
        Ok(Self { name, texts })
    }

    /// A refusal lists all that is wrong.
    pub fn read(&self, settings: &[Setting]) -> Result<Reading, ReadError> {
        let findings = &Findings::default();
        let refusal = || ReadError::of_problems(&self.name, findings.problems());
        let files = BTreeMap::from(File::ALL.map(|file| (file, self.parse(file, findings))));
        // Without one of these, every name in the others would seem unknown.
        if findings.has_faults() {
            return Err(refusal());
        }
        let entry = |file| Entry {
            file,
            noun: "",
            name: "",
            json: &files[&file],
            findings,
        };
        let game = Game::read(entry, settings).map_err(|it| Flaw::new(it).in_file(&self.name))?;
        let copies = game.items.all.iter().map(|item| u64::from(item.total()));
        let too_large = |error| Flaw::new(error).in_file(&self.name);
        within(
            "the number of items",
            copies.sum(),
            0..=World::MAX_PARTS as u64,
        )
        .map_err(too_large)?;
        let (deck, sites) = build::deck(&game);
        deck.world.within_limits().map_err(too_large)?;
        let best = best_deal(&game, &deck, &sites);
        best.world.within_limits().map_err(too_large)?;
        if let Ok(logic) = Logic::new(&best.world) {
            advice::give(&game, &deck, &sites, &logic);
        }
        if findings.has_faults() {
            return Err(refusal());
        }
        Ok(Reading {
            deck,
            best,
            warnings: findings.problems(),
            note: self.note(),
            #[cfg(feature = "editor")]
            title: (game.about.json.get("game").and_then(Json::text)).map(crate::wording::excerpt),
            #[cfg(feature = "editor")]
            options: game.options.offered(),
        })
    }

    /// An optional file that is missing or unparsable is null.
    fn parse(&self, file: File, findings: &Findings) -> Json {
        let parsed = match self.texts.get(&file) {
            Some(text) => text.as_deref().map_err(Flaw::clone).and_then(Json::parse),
            None if file.is_required() => Err(Flaw::new("the file is missing")),
            None => return Json::default(),
        };
        let parsed = parsed.and_then(|json| match json.value {
            Value::Object(_) => Ok(json),
            Value::List(_) if file != File::Game => Ok(json),
            _ => Err(Flaw::new("it holds no entries").on_line(json.line)),
        });
        parsed.unwrap_or_else(|Flaw { line, cause, .. }| {
            let at = At {
                line,
                ..file.into()
            };
            match file.is_required() {
                true => findings.add(Kind::Unreadable, at, cause),
                false => {
                    let cause = format!("{cause}, so the file cannot be read and counts as empty");
                    findings.add(Kind::Skipped, at, cause);
                }
            }
            Json::default()
        })
    }

    fn note(&self) -> String {
        let hooks = "Python is never run, so its hooks may change the real game";
        let missing = File::ALL
            .into_iter()
            .filter(|it| !self.texts.contains_key(it));
        match missing.map(File::name).collect::<Vec<_>>().join(", ") {
            missing if missing.is_empty() => hooks.to_owned(),
            missing => format!("{hooks}; missing, and so empty: {missing}"),
        }
    }
}

/// The deal that leaves the fewest locations without the item that they ask for.
fn best_deal(game: &Game, deck: &Deck, sites: &Sites) -> Deal {
    let mut deals = deck.deals(Seed(0));
    let mut best = deck.deal(&mut Seed(0).stream("deal"));
    while !best.short.is_empty()
        && let Some(deal) = deals.next()
    {
        best = std::cmp::min_by_key(best, deal, |deal| deal.short.len());
    }
    for spot in &best.short {
        let cause = "the pool has no copy left of any item that it may place, so it is filled like any other; \
                     Archipelago would stop here, unless a hook adds one";
        game.sites[sites[spot]].entry.report(Kind::Ignored, cause);
    }
    best
}
