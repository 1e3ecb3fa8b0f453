use {bevy::prelude::*, undercroft::{Seed, dungeon::Recipe, game::*}};
fn main() {
    let mut app = App::new();
    app.world_mut().spawn(DungeonSettings::new(Recipe::default(), Seed(7)));
    app.add_plugins((MinimalPlugins, UndercroftPlugin)).add_observer(count).run();
}
fn count(_: On<DungeonReady>, rooms: Query<&Room>, doors: Query<&Door>, mut commands: Commands) {
    println!("{} rooms and {} doors", rooms.count(), doors.count());
    commands.write_message(AppExit::Success);
}
