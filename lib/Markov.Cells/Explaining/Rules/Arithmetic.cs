using System.Globalization;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.Text;

namespace Markov.Cells;

/// <summary>Recognises numbers and products that are written as on paper.</summary>
internal static class Arithmetic
{
    public const string NoPercent =
        "C# has no percentages: `%` gives the remainder after a division. Write the number as a decimal.";

    public const string Point = "A decimal number has a point in C#, not a comma.";
    private const string Thousands =
        "A number has no comma in C#. Leave it out if it marks thousands, and write a point if it marks decimals.";
    private const string Product = "C# does not multiply things that stand side by side. Write `*` between them.";
    private const string Grouping = " Use round brackets to show what belongs together.";

    public static IEnumerable<Mend> Read(Fault fault) =>
        [.. Percentages(fault), .. DecimalCommas(fault), .. Products(fault).Take(1)];

    /// <summary>"0.25" for "25".</summary>
    public static string? Hundredth(string number) =>
        decimal.TryParse(number, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var value)
            ? (value / 100).ToString("0.0###########################", CultureInfo.InvariantCulture)
            : null;

    private static IEnumerable<Mend> Percentages(Fault fault)
    {
        var found = fault.Find(
            @"(?<![\w.]|[0-9],(?=[0-9]))([0-9]{1,9}(?:\.[0-9]{1,9})?)(?: ?%(?=\s*($|[;,)\]}*/]))|%(?= [-+] ))"
        );
        if ((fault.IsOfSyntax || fault.Id == "CS0193") && found is [var first, ..])
        {
            var edits = found.Select(match => new TextChange(Fault.SpanOf(match), Hundredth(match.Groups[1].Value)!));
            yield return new(NoPercent, Fault.SpanOf(first), [.. edits]);
        }
    }

    private static IEnumerable<Mend> DecimalCommas(Fault fault)
    {
        if (fault.Find(@"(?<==\s*)[1-9][0-9]{0,2}(,[0-9]{3})+(?=\s*($|[;*/+-]))") is [var grouped, ..])
        {
            yield return new(Thousands, Fault.SpanOf(grouped));
        }

        // Outside brackets, a comma between digits can be nothing else. Inside, the spaces must show it.
        const string Outside = @"(?<=^[^(\[{]*(?<![\w.])[0-9]+),(?=[0-9]+(?![\w.]))";
        const string InList =
            @"(?<=\[(?:[0-9]+,[0-9]+[,;]? +)*[0-9]+),(?=[0-9]+(?:[,;]? +[0-9]+,[0-9]+)*\])(?<!\[[0-9]+,(?=[0-9]+\]))";
        const string Lone = @"(?<=\(0),(?=[0-9]+\))";
        var commas = fault.Find($"{Outside}|{InList}");
        commas = commas.Count == 0 && fault.Id == "CS1501" ? fault.Find(Lone) : commas;
        if (commas is [var first, ..])
        {
            yield return new(
                Point,
                Fault.SpanOf(first),
                [.. commas.Select(comma => new TextChange(Fault.SpanOf(comma), "."))]
            );
        }
    }

    private static IEnumerable<Mend> Products(Fault fault)
    {
        const string AfterNumber =
            @"(?<=(?<![\w.])[0-9]+(\.[0-9]+)?)(?=\(|\p{L})(?![eE][-+]?[0-9]|([dDfFmMlLuU]|[uU][lL])\b|(?<=0)[xXbB][0-9a-fA-F_])";
        const string AfterName = @"(?<=(?<![\w.])\p{L}\w*)(?=\([^)])";
        const string AfterBracket = @"(?<=\))(?=[\w(])";
        foreach (var gap in fault.Find($"{AfterNumber}|{AfterName}|{AfterBracket}"))
        {
            var left = Operands.Before(fault.Draft, gap.Index);
            if (Types.IsNumber(Operands.TypeOf(fault.Draft, left)))
            {
                yield return Multiply(fault.Draft, left, gap);
            }
        }
    }

    // 1/2p and e^2t are read in two ways.
    private static Mend Multiply(Draft draft, TextSpan left, Match gap) =>
        Operands.Follows(draft, left, "/", "^", "**")
            ? new(Product + Grouping, new(gap.Index, 1))
            : new(Product, new(gap.Index, 1), Mend.Insert(gap.Index, "*"));
}
