// The questions of the lesson "{name}". Keep this file beside the notebook.
// After a change here, run the notebook's #!import cell again. `markov run --prove` tries every solution and mistake.
using static Markov.Checks.Author;

// The braces keep these variables out of the student's notebook.
{
    var machine = Chain.Discrete("[9/10 1/10; 3/5 2/5]", ["working", "broken"]);
    var inTwoDays = machine.Power(2)["broken", "working"];

    Lesson("{name}",
        // The type of the answer decides what a student may give: here any number, as a fraction, a decimal or text.
        Ask("{name}/wednesday", "Working by Wednesday", () => inTwoDays)
            .Mistake(() => machine["broken", "working"], "That is Tuesday. Wednesday is two steps away.")
            .Mistake(() => machine.Power(2)["working", "working"], "On Monday the machine is broken.")
            .Hints(
                "On Tuesday the machine is either working or broken. That gives two paths.",
                "Multiply along each path, then add.")
            .Solution(() =>
            [
                // Mathematics stands between dollar signs, and values in braces.
                "Add the path through each of Tuesday's states:",
                $"$3/5 * 9/10 + 2/5 * 3/5 = {WithDecimal(inTwoDays)}$",
            ])
            // What a student could type above the call of Check.
            .Code("""var answer = machine.Power(2)["broken", "working"];"""),

        // The student's function must agree with this one on each of the inputs.
        AskFunction("{name}/share", "The share of working days",
                (double fails, double mended) => mended / (fails + mended),
                () => [(0.1, 0.6), (0.5, 0.25), (1, 0.2)])
            // Further inputs, drawn with fixed seeds. A machine that never changes has no long-run share of its own.
            .GeneratedInputs(
                draw => (Fails: draw.Probability(), Mended: draw.Probability()),
                where: input => input.Fails + input.Mended > 0)
            .WrongFunction(
                (double fails, double mended) => fails / (fails + mended),
                "That is the share of days on which it is broken.")
            .Hints("In the long run, breakdowns and repairs are equally frequent.")
            .Solution(() =>
            [
                "Let $w$ be the share. Breakdowns balance repairs:",
                "$w * 'fails' = (1 - w) * 'mended'$ $w = 'mended'/('fails' + 'mended')$",
            ])
            .Code("double WorkingShare(double fails, double mended) => mended / (fails + mended);"));
}
