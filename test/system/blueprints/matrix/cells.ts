import { merged } from "../devices.ts";

/** One automation with devices of its own. `outcome` is what the device must do, or that and what the user is told. */
export function cellOf(id, { subject, input, fault, outcome }) {
  const [expected, word] = [outcome].flat();
  // Patience runs on real time: it outlasts a restart, but nothing else.
  const restarts = fault === "restarting" || (input === "add-on" && fault === "renamed");
  const { input: inputs, ...built } = subject.build({ id, input, fault, patience: { seconds: restarts ? 600 : 1 } });
  return {
    ...built,
    id,
    input,
    fault,
    inputs,
    expected,
    word,
    title: `${[subject.name, subject.variant ?? []].flat().join(", ")}: ${input} ${fault}`,
    blueprint: subject.name,
    config: merged(Object.values(built.parts).map(({ config }) => config ?? {})),
    did: "",
  };
}

/** A cell for each input and fault of which a subject says what is `expected`. */
export const cellsOf = (subjects) =>
  subjects
    .flatMap((subject) =>
      Object.entries(subject.expected).flatMap(([input, row]) =>
        Object.entries(row).map(([fault, outcome]) => ({ subject, input, fault, outcome })),
      ),
    )
    .map((cell, index) => cellOf(`cell_${index}`, cell));
