const MAX_REMEMBERED = 4096;

/** Keeps a pure function's recent answers. It pays where text repeats, as names do within an album. */
export function remember<Answer extends NonNullable<unknown>>(
  compute: (text: string) => Answer,
): (text: string) => Answer {
  const answers = new Map<string, Answer>();
  return (text) => {
    let answer = answers.get(text);
    if (answer === undefined) {
      if (answers.size === MAX_REMEMBERED) answers.clear();
      answers.set(text, (answer = compute(text)));
    }
    return answer;
  };
}
