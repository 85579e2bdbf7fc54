// What a review changed, accepted and rejected.

const MARKS = {
  corrected: { sign: "✎", words: "corrected by hand" },
  refitted: { sign: "", words: "refitted after a correction" },
  accepted: { sign: "✓", words: "accepted" },
  outdated: { sign: "!", words: "changed since it was accepted" },
  rejected: { sign: "✗", words: "rejected" },
};

function reviewOf(sample, metabolite) {
  const [, marks = "", comment = ""] = samples[sample].review.find(([row]) => row === metabolite) ?? [];
  return { marks: marks.split(" ").filter(Boolean), comment };
}

function describeEntry(entry) {
  const signed = (number = 0, decimals) => `${number < 0 ? "−" : "+"}${Math.abs(number).toFixed(decimals)}`;
  const place = () =>
    entry.position_ppm === undefined
      ? `${signed(entry.offset_ppm, 4)} ppm from its usual place`
      : `at ${entry.position_ppm.toFixed(4)} ppm`;
  return {
    move: () => `multiplet ${entry.multiplet} put ${place()}`,
    leave_out: () => `multiplet ${entry.multiplet} left out`,
    present: () => "marked present",
    absent: () => "marked absent",
    amount: () => describeAmount(entry),
    adjust: () =>
      `phase ${signed(entry.zero_order_deg, 1)}°, ${signed(entry.first_order_deg, 1)}°; axis ${signed(entry.offset_ppm, 4)} ppm`,
    accept: () => "accepted",
    reject: () => "rejected",
    comment: () => "comment",
  }[entry.action]();
}

// An edit states its concentration. A saved entry stores an area, so its amount is the value that it gave the table.
function describeAmount(entry) {
  const { sample, row } = locateEntry(entry);
  if (entry.concentration) return `amount set to ${entry.concentration} ${metabolites[row].unit}`;
  const isInTable =
    sample >= 0 &&
    row >= 0 &&
    entry.applied !== false &&
    !samples[sample].is_behind &&
    reviewOf(sample, row).marks.includes("corrected") &&
    numberOf("concentration", sample, row) > 0;
  return isInTable ? `amount set to ${withUnit(sample, row)}` : "amount set by hand";
}

// The indexes of its sample and metabolite, or -1.
function locateEntry(entry) {
  return {
    sample: samples.findIndex(({ name }) => name === entry.sample),
    row: metabolites.findIndex(({ name, synonyms }) => [name, ...synonyms].includes(entry.metabolite)),
  };
}

const ENTRY_COLUMNS = [
  { label: "Sample", value: (entry) => entry.sample ?? "all" },
  { label: "Metabolite", value: (entry) => entry.metabolite ?? "" },
  { label: "Change", value: (entry) => describeEntry(entry) + (entry.with_all ? ", as for all" : "") },
  { label: "Comment", value: (entry) => entry.comment ?? "", style: () => "wrapped" },
  { label: "Problem", value: (entry) => entry.problem, style: (entry) => entry.problem && "wrapped warning" },
];

function openEntry(entry) {
  const { sample, row } = locateEntry(entry);
  return openAt(row < 0 ? "spectrum" : "concentrations", ...[sample, row].map((k) => (k < 0 ? undefined : k)));
}
