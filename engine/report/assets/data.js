// The data is packed in the file, and each part is unpacked when it is first wanted.

async function unpack(id) {
  const text = atob(byId(id).textContent);
  const bytes = new Uint8Array(text.length);
  for (let place = 0; place < text.length; place++) bytes[place] = text.charCodeAt(place);
  return new Response(
    new Response(bytes).body.pipeThrough(new DecompressionStream("deflate")),
  ).json();
}

function remembered(compute) {
  const known = new Map();
  return (key) => {
    if (!known.has(key)) known.set(key, compute(key));
    return known.get(key);
  };
}

const overview = await unpack("overview");
const findings = overview.audit?.findings ?? [];
const tariffs = new Map(overview.sources.map((each) => [each.tariff, each]));
const clauses = new Map(overview.sources.flatMap((each) => each.clauses.map((c) => [c.clause, c])));
// A finding may cite a clause that no outcome rests on.
const clauseTitles = new Map([
  ...findings.map((each) => [each.clause, each.clause_title]),
  ...[...clauses.values()].map((each) => [each.clause, each.title]),
]);
// An audit refuses two accounts of one name, so a finding's account has one place.
const placeOfAccount = new Map(overview.accounts.map((each, place) => [each.account, place]));

const workingsOf = remembered((place) => unpack(`workings-${place}`));

const storyOf = remembered(async (place) => {
  const story = await unpack(`story-${place}`);
  const told = new Map();
  for (const [number, happening] of story.timeline.entries()) {
    happening.number = number;
    for (const each of happening.outcomes) {
      told.set(each.outcome.id, Object.assign(each, { happening, place, number: told.size }));
    }
  }
  return { ...story, place, told };
});

function isWaiting(told) {
  return told.outcome.result === "review" && !told.answered_by;
}

function amountOf(outcome) {
  return outcome.amount ?? outcome.new_charges;
}
