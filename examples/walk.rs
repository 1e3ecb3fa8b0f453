//! Makes a dungeon and walks its tiles, as a game would to build its own world from it.
//!
//! Run it with `cargo run --example walk --no-default-features -- SEED`.

use std::error::Error;

use undercroft::{
    Seed,
    dungeon::{Dungeon, Recipe, Tile},
};

fn main() -> Result<(), Box<dyn Error>> {
    let seed = std::env::args()
        .nth(1)
        .map_or(Seed(7), |text| Seed::from_text(&text));
    let mut recipe = Recipe::default();
    recipe.layout.length = 25.0;
    recipe.locks.keys = Some(2);
    let dungeon = Dungeon::generate(&recipe, seed)?;

    for (pos, &tile) in dungeon.tiles.iter() {
        let symbol = match tile {
            _ if pos == dungeon.start => '@',
            _ if pos == dungeon.goal => '>',
            Tile::Void => ' ',
            Tile::Wall => '█',
            Tile::Floor | Tile::Corridor => '·',
            Tile::Door => '+',
        };
        let is_last = pos.x == dungeon.tiles.width() - 1;
        print!("{symbol}{}", if is_last { "\n" } else { "" });
    }
    for item in &dungeon.items {
        println!("Key {} lies at {}.", item.name, item.pos);
    }
    for door in &dungeon.doors {
        if let Some(rule) = &door.requires {
            println!("The door at {} needs {rule}.", door.pos);
        }
    }
    Ok(())
}
