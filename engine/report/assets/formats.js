// Amounts arrive as decimal text, and are added as whole cents. Floats only place marks in pictures.

const MONTHS = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");
const AMOUNT_IN_TEXT = /(-?\$\d+(?:,\d{3})*\.\d+)/;
const BASES = { law: "Law", reading: "Our reading", policy: "Company policy", price: "Price" };

function grouped(decimal) {
  const [whole, ...fraction] = String(decimal).split(".");
  return [whole.replace(/\B(?=(\d{3})+$)/g, ","), ...fraction].join(".");
}

function cents(amount) {
  const [whole, fraction = ""] = amount.split(".");
  return BigInt(whole + fraction.padEnd(2, "0"));
}

function sumOf(amounts) {
  return amounts.reduce((sum, amount) => sum + cents(amount), 0n);
}

// Takes decimal text or cents.
function dollars(amount) {
  const value = typeof amount === "bigint" ? amount : cents(amount);
  const digits = String(value < 0n ? -value : value).padStart(3, "0");
  return `${value < 0n ? "-" : ""}$${grouped(`${digits.slice(0, -2)}.${digits.slice(-2)}`)}`;
}

function signed(amount) {
  return (cents(amount) > 0n ? "+" : "") + dollars(amount);
}

function day(date) {
  const [year, month, number] = date.split("-");
  return `${MONTHS[month - 1]} ${Number(number)}, ${year}`;
}

function counted(number, noun, plural = `${noun}s`) {
  return `${grouped(number)} ${number === 1 ? noun : plural}`;
}

function capital(text) {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

function words(name) {
  return name.replaceAll("_", " ");
}

function outcomeName(code) {
  return capital(overview.codes[code]);
}

function accountName({ account, scenario }) {
  return scenario ? `${account} (scenario ${scenario})` : account;
}
