"""The page that lists the others, and explains their marks."""

from collections import Counter
from collections.abc import Iterator

from meterlaw.engine.proof.catalogue import NO_LEGAL_REVIEW
from tariff_pages.library import Library, page_of, title_of
from tariff_pages.markdown import link, table

_MARKS = [
    ["law", "It carries out the text, or does the bookkeeping that the text takes for granted."],
    ["reading", "The text leaves it open, and we chose. The choice is stated under the table."],
    ["by tariff", "The pages of the tariffs under which it is our reading state that reading."],
    ["policy", "The text leaves it to the company, which sets it under `policy` in its prices."],
    ["input check", "The rule only refuses an event that cannot be right."],
]


def index_page(library: Library) -> Iterator[str]:
    yield "# The tariffs"
    yield (
        "Each page goes through one filed text in order. It paraphrases every provision, and names "
        f"the rules that apply it or the reason it has none. {NO_LEGAL_REVIEW}"
    )
    shared = Counter(tariff for tariff, _ in library.shared)
    rows = [
        [link(f"`{name}`", f"{name}.md"), each.title, str(len(each.rules)), str(shared[name])]
        for name, each in library.tariffs.items()
    ]
    yield table(["Tariff", "Text", "Rules", "Of them shared"], rows)
    yield "A shared rule is stated once, with its reading and its parameters:"
    counts = Counter(section.folder for section, _ in library.rules)
    rows = [
        [
            link(title_of(at.name), page_of(at))
            + (", with the state's law and what we do not check" if at in library.clauses else ""),
            str(counts[at]),
        ]
        for at in sorted(library.folders, key=lambda at: at not in library.clauses)
    ]
    yield table(["Topic", "Rules"], rows)
    yield "Each rule and parameter carries a mark:"
    yield table(["Mark", "Meaning"], _MARKS)
    yield (
        "A tariff's own parameter stands before a shared one of the same name. One with no date "
        "is used for an event of any date, and one with no source comes under its clause. Where a "
        "provision has many rules, the page counts them and `meterlaw rules` names them."
    )
