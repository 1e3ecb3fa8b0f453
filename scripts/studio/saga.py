"""A world in the shape of a real game: quest lines from a town, each opened step by step."""

from pathlib import Path

from .levels import Level, undercroft, write

QUESTS = {
    "Crown": "King's Road, Toll Bridge, Siege Camp, Outer Ward, Hall of Banners, Throne Room",
    "Tide": "Fish Market, Breakwater, Wreck of the Petrel, Drowned Chapel, Kraken's Rest",
    "Ember": "Charcoal Burners, Slag Heaps, Deep Foundry, Heart of the Mountain",
    "Thorn": "Orchard, Hunter's Lodge, Briar Maze, Witch's Clearing, Root Cellar, Old Oak",
    "Frost": "Goat Path, Hermit's Hut, Glacier, Observatory above the Clouds",
    "Bone": "Churchyard, Charnel House, Catacombs, Tomb of the First Abbot, Ossuary",
    "Quill": "Scriptorium, Lecture Hall, Forbidden Stacks, Orrery",
}
FINDS = ["Chest", "Barrel", "Hidden Niche", "Stranger's Gift", "Strongbox", "Loose Stone"]


def region(name: str, finds: int) -> Level:
    spots = [f"{name}: {FINDS[at % 6]} {at // 6 + 1}" for at in range(finds)]
    locations = [{"Name": spot, "Requirements": "None"} for spot in spots]
    return {"Name": name, "Exits": [], "Locations": locations}


def saga() -> Path:
    town, goal = region("Market Town", 8), {"Name": "Goal", "Importance": 3}
    regions, items = [town], [goal]
    for quest, places in QUESTS.items():
        before = town
        for step, place in enumerate(places.split(", ")):
            rule = f'Has("{quest} Seal",{step})' if step else "None"
            before["Exits"].append({"ToRegionName": place, "Requirements": rule})
            regions.append(before := region(place, 3 + len(place) * 7 % 19))
            items += [{"Name": f"{quest} Seal", "Importance": 2}] * bool(step)
    regions[6]["Locations"].append({"Name": "Throne", "Requirements": "None", "Item": goal})
    finds = sum(len(each["Locations"]) for each in regions)
    items += [{"Name": "Coins", "Importance": 0}] * (finds - len(items))
    world = {"StartRegionName": town["Name"], "GoalItemName": "Goal", "ReturnsToStart": True}
    write("empty.json", world | {"Regions": regions, "Items": items})
    return undercroft("fill empty.json --seed 3 -o saga.json")
