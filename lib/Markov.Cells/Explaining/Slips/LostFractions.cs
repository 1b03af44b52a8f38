using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;

namespace Markov.Cells;

/// <summary>Finds the divisions of whole numbers that mislead, and writes them so that they keep their fraction.</summary>
internal static class LostFractions
{
    private const int FewestRuns = 100;
    private const string Rule = "when C# divides one whole number by another, it drops the remainder.";

    /// <summary>One slip for each statement that has such divisions.</summary>
    public static IEnumerable<IReadOnlyList<Mend>> In(Draft cell, Doubt doubt, SeenDivisions? seen)
    {
        // A verdict names the divisions that went into its answer.
        if (seen is not null && CourseCalls.In(cell.Model).Any(CourseCalls.HandsIn))
        {
            return [];
        }

        return DivisionSite
            .In(cell.Model)
            .Where(site => site.Operation is IBinaryOperation && (doubt == Doubt.Every || Misleads(cell, site, seen)))
            .Where(site => !QuotientComparison.Includes(cell, site))
            .GroupBy(site =>
                site.Operation.Syntax.Ancestors().First(node => node is StatementSyntax or MemberDeclarationSyntax)
            )
            .Select(statement => Readings([.. statement], seen));
    }

    private static bool Misleads(Draft cell, DivisionSite site, SeenDivisions? seen)
    {
        var sighting = site.Quotient is null ? seen?.Of(site) : null;
        var isKnownToLose = site.Quotient is not null || sighting?.FirstLoss is not null;
        var hasRunWhole = sighting is { FirstLoss: null };
        var isRatio = site.Quotient is not null || !site.Divisor.ConstantValue.HasValue;
        var lostAll = site.Quotient == "0";
        var gaveZero = sighting is { FirstLoss.Quotient: 0 or 0L, WasLastLossy: true };
        return QuotientUse.Of(cell, site.Operation) switch
        {
            _ when lostAll => true,
            Use.Kept or Use.Shown when RoundsUp(site) => false,
            Use.Fraction => !hasRunWhole,
            Use.Shown => isKnownToLose || seen is null,
            Use.Kept => (isRatio && (isKnownToLose || seen is null)) || (gaveZero && IsManyRuns(site.Divisor)),
            _ => false,
        };
    }

    // (n + k - 1) / k counts on the remainder being dropped.
    private static bool RoundsUp(DivisionSite site) =>
        site.Left is ParenthesizedExpressionSyntax { Expression: BinaryExpressionSyntax less }
        && less is { OperatorToken.Text: "-", Right: LiteralExpressionSyntax { Token.Value: 1 } }
        && less.Left is BinaryExpressionSyntax { OperatorToken.Text: "+" } sum
        && sum.Right.IsEquivalentTo(site.Right, topLevel: false);

    // hits / 1000 is a share. A small divisor, as in n / 2, may as well be meant to give 0.
    private static bool IsManyRuns(IOperation divisor) => divisor.ConstantValue.Value is >= FewestRuns;

    private static Mend[] Readings(DivisionSite[] sites, SeenDivisions? seen)
    {
        var cause = $"{Event(sites[0], seen)}: {Rule}";
        var place = sites[0].Operation.Syntax.Span;

        // One that is the left side of another makes that one keep its fraction too.
        DivisionSite[] inner =
        [
            .. sites.Where(site => !sites.Any(other => site.Left.Span.Contains(other.Operation.Syntax.Span))),
        ];
        var exact = new Mend(cause, place, [.. inner.SelectMany(AsFraction)]);
        var rounded = new Mend(cause, place, [.. inner.Select(AsDouble)]);
        return sites.Any(QuotientUse.WantsExact) ? [exact, rounded] : [rounded, exact];
    }

    private static string Event(DivisionSite site, SeenDivisions? seen)
    {
        var code = Explanation.Code(site.Description.Code);
        if (site.Quotient is { } quotient)
        {
            return $"{code} gives {quotient}";
        }

        return seen?.Of(site)?.FirstLoss is { } loss
            ? $"{code} was {Digits(loss.Dividend)} / {Digits(loss.Divisor)}, and gave {Digits(loss.Quotient)}"
            : $"{code} gives a whole number";
    }

    private static string Digits(IFormattable number) =>
        Wording.Shorten(number.ToString(null, CultureInfo.InvariantCulture));

    private static TextChange[] AsFraction(DivisionSite site) =>
        [
            Mend.Insert(site.Left.SpanStart, "Frac("),
            new(TextSpan.FromBounds(site.Left.Span.End, site.Right.SpanStart), ", "),
            Mend.Insert(site.Right.Span.End, ")"),
        ];

    private static TextChange AsDouble(DivisionSite site)
    {
        if (IsDigits(site.Left))
        {
            return Mend.Insert(site.Left.Span.End, ".0");
        }

        return IsDigits(site.Right)
            ? Mend.Insert(site.Right.Span.End, ".0")
            : Mend.Insert(site.Left.SpanStart, "(double)");
    }

    private static bool IsDigits(ExpressionSyntax side) => side.ToString().TrimStart('-').All(char.IsAsciiDigit);
}
