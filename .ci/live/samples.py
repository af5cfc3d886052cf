"""A problem of version 1, and one for each field of versions 2 and 3, with totals worked out by hand."""

from typing import Any, NamedTuple

Record = dict[str, Any]


class Case(NamedTuple):
    problem: Record
    total: str


KOELN = {"name": "Köln", "supply": 10}
GENT = {"name": "Gent", "supply": 10}
LYON = {"name": "Lyon", "demand": 8}
OLD = Case(
    {"id": "old", "origins": [KOELN, GENT], "destinations": [LYON], "costs": [[3], [4]]}, "24"
)


def on_the_equator(place: Record, longitude: float) -> Record:
    """A degree there is 111.19 km."""
    return {**place, "location": {"latitude": 0, "longitude": longitude}}


def case(name: str, total: str, **fields: object) -> Case:
    return Case({**OLD.problem, "id": name, **fields}, total)


FROM_GENT = [{"origin": "Gent", "destination": "Lyon", "quantity": 8}]
VERSION_2 = [
    case("supplyCost", "32", origins=[{**KOELN, "supplyCost": 2}, GENT]),
    case("location", "24", destinations=[on_the_equator(LYON, 1)]),
    case(
        "depots",
        "21.5",
        depots=[{"name": "Metz", "throughput": 5, "handlingCost": 0.5}],
        lanes=[
            {"origin": "Gent", "destination": "Metz", "cost": 1},
            {"origin": "Metz", "destination": "Lyon", "cost": 1},
        ],
    ),
    case(
        "carrier",
        "18",
        lanes=[{"origin": "Köln", "destination": "Lyon", "cost": 1, "capacity": 3, "carrier": "Rail"}],
    ),
    case(
        "tariffs",
        "1787.04",
        origins=[on_the_equator(KOELN, 0), on_the_equator(GENT, 5)],
        destinations=[on_the_equator(LYON, 1)],
        costs=[],
        tariffs=[{"perKm": 2, "base": 1}],
    ),
    case(
        "sharing",
        "30",
        origins=[KOELN],
        destinations=[{**LYON, "demand": 10}, {"name": "Nîmes", "demand": 10}],
        costs=[[1, 5]],
        sharing="FAIR",
    ),
    case("previous", "24", previous=FROM_GENT),
    case("changeCost", "32", previous=FROM_GENT, changeCost=2),
    case("explain", "24", explain=True),
    case("supersedable", "24", supersedable=True),
]

SMALL_KOELN = {**KOELN, "supply": 5}
KOELN_LYON = {"origin": "Köln", "destination": "Lyon"}
VERSION_3 = [
    case("fixedCost", "32", origins=[{**KOELN, "fixedCost": 10}, GENT]),
    case(
        "a depot's fixedCost",
        "21",
        depots=[{"name": "Metz", "fixedCost": 5}],
        lanes=[
            {"origin": "Gent", "destination": "Metz", "cost": 1},
            {"origin": "Metz", "destination": "Lyon", "cost": 1},
        ],
    ),
    case(
        "maxOpen",
        "32",
        origins=[{**SMALL_KOELN, "fixedCost": 0}, {**GENT, "fixedCost": 0}],
        maxOpen=1,
    ),
    case(
        "singleSource",
        "32",
        origins=[SMALL_KOELN, GENT],
        destinations=[{**LYON, "singleSource": True}],
    ),
    case("trucks", "27", lanes=[{**KOELN_LYON, "truckCost": 1, "truckSize": 3}]),
    case("minimumLot", "32", lanes=[{**KOELN_LYON, "minimumLot": 9}]),
    case(
        "products",
        "22",
        origins=[
            {**KOELN, "products": [{"name": "Milk", "supply": 10}]},
            {**GENT, "products": [{"name": "Beer", "supply": 10}]},
        ],
        destinations=[
            {**LYON, "products": [{"name": "Milk", "demand": 5}, {"name": "Beer", "demand": 3}]}
        ],
        lanes=[{**KOELN_LYON, "products": [{"name": "Milk", "cost": 2}]}],
        previous=[{**KOELN_LYON, "product": "Milk", "quantity": 5}],
    ),
    case("tolerance", "24", tolerance=0.5),
]
