namespace Markov.Cells;

/// <summary>What a student is told about a cell: the cause, their own line, and what to try.</summary>
/// <param name="Cause">In the course's terms. Code stands between backticks.</param>
internal sealed record Explanation(string Cause)
{
    /// <summary>The line at fault, then the lines that called it.</summary>
    public IReadOnlyList<QuotedLine> Lines { get; init; } = [];

    /// <summary>The student's lines in a form that has been compiled.</summary>
    public string? Rewrite { get; init; }

    /// <summary>What introduces <see cref="Rewrite"/>.</summary>
    public string Offer { get; init; } = "Try:";

    public string? Advice { get; init; }

    /// <summary>The compiler's or the runtime's own words, which can be searched for.</summary>
    public string? Original { get; init; }

    /// <summary>Code between backticks. One inside it would end the quotation.</summary>
    public static string Code(object code) => $"`{code.ToString()!.Replace('`', '\'')}`";

    /// <summary>Plain text for a font of fixed width.</summary>
    public override string ToString()
    {
        var rewrite = Rewrite is null ? null : $"{Offer}\n{QuotedLine.Indent(Rewrite)}";
        var original = Original is null ? null : $"({Original})";
        string?[] parts = [Cause, .. Lines.Select(line => line.ToString()), rewrite, Advice, original];
        return string.Join('\n', parts.OfType<string>());
    }

    /// <summary>The cause and the cure on one line, for a host that names the place by itself.</summary>
    public string InBrief()
    {
        var rewrite = Rewrite is null ? null : $"{Offer} {Code(OnOneLine(Rewrite))}";
        string?[] parts = [Cause, rewrite, Advice];
        return OnOneLine(string.Join(' ', parts.OfType<string>()));
    }

    private static string OnOneLine(string text) => string.Join(" ⏎ ", text.Split('\n').Select(line => line.Trim()));
}
