using System.Collections.Immutable;

namespace Markov.Problems;

/// <summary>A wrong answer that an author expects.</summary>
/// <param name="Value">Computes it. For a programming task it gives a wrong function.</param>
/// <param name="Message">What the student is told.</param>
/// <param name="Pitfall">The number of the pitfall behind it, if it is one of the course's.</param>
/// <param name="Credit">In homework, the share of the points that it earns.</param>
internal sealed record ExpectedMistake(Func<object?> Value, Phrase Message, int? Pitfall = null, double Credit = 0);

/// <summary>How an answer is judged. A lesson's question, a bank problem and a homework rubric all set these.</summary>
internal sealed partial record QuestionOptions
{
    private const int MostDigits = 10;

    public ImmutableList<ExpectedMistake> Mistakes { get; init; } = [];

    /// <summary>The options of a multiple choice, or all the states that may be named.</summary>
    public Func<IEnumerable<object>>? Choices { get; init; }

    public bool IsUnordered { get; init; }

    public bool MayBeProbability { get; init; } = true;

    /// <summary>The significant digits that a decimal needs, if not the usual number.</summary>
    public int? Digits { get; private init; }

    /// <summary>How far off an estimate may be. It takes the place of <see cref="Digits"/>.</summary>
    public double? Margin { get; private init; }

    public QuestionOptions WithMistake(ExpectedMistake mistake) => this with { Mistakes = Mistakes.Add(mistake) };

    public QuestionOptions WithDigits(int digits) =>
        digits is >= 1 and <= MostDigits
            ? this with
            {
                Digits = digits,
            }
            : throw new MarkovException($"Digits takes a number from 1 to {MostDigits}, not {Wording.Whole(digits)}.");

    public QuestionOptions WithMargin(double margin) =>
        margin >= 0 && double.IsFinite(margin)
            ? this with
            {
                Margin = margin,
            }
            : throw new MarkovException($"Within takes a finite margin of 0 or more, not {Decimals.Text(margin)}.");
}
