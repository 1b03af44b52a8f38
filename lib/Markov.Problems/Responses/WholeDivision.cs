namespace Markov.Problems;

/// <summary>A division of whole numbers in a student's code, which went into an answer and lost a fraction.</summary>
/// <param name="Code">The division as it was typed, such as "9/2".</param>
internal sealed record WholeDivision(string Code)
{
    private const int MostListed = 3;

    /// <summary>The same code in a form that keeps the fraction, such as "9.0/2". Null for <c>/=</c>.</summary>
    public string? Mended { get; init; }

    /// <summary>The numbers that were divided, such as "9 / 2". Null where the code shows them, or they are secret.</summary>
    public string? Operands { get; init; }

    /// <summary>What it gave. Null where that is secret.</summary>
    public string? Quotient { get; init; }

    /// <summary>Whether the result is kept in a variable, or returned by a function, that cannot hold a fraction.</summary>
    public bool IsKeptWhole { get; init; }

    /// <summary>Whether the source leaves it open that the result did not reach the answer.</summary>
    public bool IsDoubtful { get; init; }

    /// <summary>The same with only what the source shows, and no number from the run.</summary>
    public WholeDivision Unseen() => Operands is null ? this : this with { Operands = null, Quotient = null };

    /// <summary>What happened and how to mend it. It holds nothing of the right answer.</summary>
    public static string Explain(IReadOnlyList<WholeDivision> divisions)
    {
        var ordered = divisions
            .OrderBy(division => division.IsDoubtful)
            .DistinctBy(division => division.Code)
            .ToArray();
        var first = ordered[0];
        string?[] sentences = [first.Event(), first.Doubt(), first.Cure(), Others(ordered[1..])];
        return string.Join(' ', sentences.OfType<string>());
    }

    private static string? Others(WholeDivision[] others) =>
        others.Length == 0
            ? null
            : $"A remainder was also dropped in {Wording.List(others.Select(other => AsCode(other.Code)), MostListed)}.";

    // A backtick in the student's code would end the quotation.
    private static string AsCode(string code) => $"`{code.Replace('`', '\'')}`";

    private string Event()
    {
        const string Rule = "when C# divides one whole number by another, it drops the remainder.";
        return (Operands, Quotient) switch
        {
            (_, null) => $"In your code, {AsCode(Code)} lost a fraction: {Rule}",
            (null, _) => $"In your code, {AsCode(Code)} gives {Quotient}: {Rule}",
            _ => $"In your code, {AsCode(Code)} was {Operands}, and gave {Quotient}: {Rule}",
        };
    }

    private string? Doubt() => IsDoubtful ? "That may have gone into your answer." : null;

    private string Cure()
    {
        if (Mended is null)
        {
            return "To keep the fraction, declare that variable as a `double`.";
        }

        var type = IsKeptWhole ? ", and declare what holds or returns it as a `double`" : "";
        return $"To keep the fraction, write {AsCode(Mended)}{type}.";
    }
}
