namespace Markov.Checks;

/// <summary>A wrong answer that is recognised, in standard form, with the share of the points that it earns.</summary>
internal sealed record KnownMistake(Response Value, Prose Message, double Credit = 0);

/// <summary>What a response earned, and why.</summary>
/// <param name="Outcome">The verdict.</param>
/// <param name="Message">The reason, for the student.</param>
/// <param name="Mistake">The known mistake that the response matches, if any.</param>
/// <param name="HasRightForm">Whether the response could be read as the kind of answer asked for.</param>
internal sealed record Judgement(Outcome Outcome, Prose Message, KnownMistake? Mistake = null, bool HasRightForm = true)
{
    /// <summary>Whether whole-number division in the student's code is named as the cause.</summary>
    public bool BlamesDivision { get; init; }

    /// <summary>Whether a function was called, and failed or returned the wrong kind of thing.</summary>
    public bool IsFailedCall { get; init; }

    /// <summary>Why the verdict may be false, for the instructor. It may hold the right answer.</summary>
    public string? Doubt { get; init; }

    /// <summary>Whether nothing can be said of the mathematics, because the response could not be read.</summary>
    public bool IsUnread => Outcome == Outcome.Wrong && !HasRightForm && !IsFailedCall;
}
