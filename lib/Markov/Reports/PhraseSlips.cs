namespace Markov;

/// <summary>
/// Refuses what can be typeset but is not what its author meant. Lessons and reports are held to this. A homework
/// master is not, because one that has been handed out must go on working.
/// </summary>
internal static class PhraseSlips
{
    public static MarkovException UnclosedDollar(IEnumerable<object> text) =>
        new(
            $"A dollar sign is never closed in {Quote(text)}. Mathematics stands between two of them. "
                + "A sign for money goes in a hole: $\"It costs {'$'}5.\""
        );

    /// <param name="text">The whole phrase.</param>
    /// <param name="runs">Its words and its mathematics in turn, words first.</param>
    public static void RefuseInSentence(List<object> text, List<List<object>> runs)
    {
        for (var i = 1; i < runs.Count; i += 2)
        {
            // In "$5 and $10" the second sign does not close the first.
            if (runs[i] is [.., ' '] && runs[i + 1] is [>= '0' and <= '9', ..])
            {
                throw UnclosedDollar(text);
            }

            if (runs[i].Count == 0)
            {
                throw new MarkovException(
                    $"{Quote(text)} has a doubled dollar sign. "
                        + "Use single ones: mathematics that stands alone is displayed."
                );
            }

            RefuseInFormula(runs[i]);
        }
    }

    public static void RefuseInFormula(List<object> formula)
    {
        // In an ordinary string, C# reads the start of \frac, \times, \rho or \nu as a control character.
        var hasCommand = formula
            .Zip(formula.Skip(1))
            .Any(pair =>
                pair is ('\\' or '\a' or '\b' or '\f' or '\r' or '\t' or '\v', char next) && char.IsAsciiLetter(next)
            );
        if (hasCommand || formula is ['\n', 'u', ..])
        {
            throw new MarkovException(
                $"The formula {Quote(formula)} cannot be typeset: it is read as plain mathematics, not as LaTeX. "
                    + "Write 1/(1 - p), π_j, √(a) or ∑_(k=0)^n."
            );
        }
    }

    private static string Quote(IEnumerable<object> text) => Wording.Quote(string.Concat(text));
}
