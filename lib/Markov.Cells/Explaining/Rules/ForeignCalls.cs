using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace Markov.Cells;

/// <summary>Recognises the functions and constants of paper, Python, MATLAB and R, which C# knows by other names.</summary>
internal static class ForeignCalls
{
    private const string Print =
        "C# shows a value with `display(x)`, and prints a line of text with `Console.WriteLine(x)`.";
    private const string InMath = "The functions of mathematics belong to `Math`, and begin with a capital.";
    private const string Length = "The number of items is `xs.Length` for an array, and `xs.Count` for a list.";
    private const string AfterDot = "In C# this call follows its list, after a dot, as in `xs.Sum()`.";
    private const string Counting = "To count the items that pass a test, write `xs.Count(x => x == 1)`.";
    private const string Zeros =
        "An array of zeros is `new double[n]`, and a matrix of zeros is `new double[rows, columns]`.";
    private const string Combine = "A list is written between square brackets: `double[] xs = [0.5, 0.5];`.";
    private const string Python =
        "This is a library of Python, and the notebook runs C#. A vector is `double[] v = [0.5, 0.5];`, and a chain is "
        + "`Chain.Discrete(\"[0.5 0.5; 1 0]\")`.";

    private static readonly string[] MathNames =
    [
        "Sqrt",
        "Exp",
        "Log",
        "Log10",
        "Log2",
        "Abs",
        "Pow",
        "Sin",
        "Cos",
        "Tan",
        "Floor",
        "Round",
    ];

    public static IEnumerable<Mend> Read(Fault fault)
    {
        if (fault.Find(@"(?<=^\s*)(print|disp)(?=\s+[\w""'])") is [var bare, ..])
        {
            return [new(Print, Fault.SpanOf(bare))];
        }

        if (
            fault.Id != "CS0103"
            || fault.Node is not IdentifierNameSyntax name
            || fault.Draft.FailedNames.ContainsKey(name.Identifier.ValueText)
        )
        {
            return [];
        }

        var readings = name.Parent is InvocationExpressionSyntax call ? OfCall(fault.Draft, name, call) : OfValue(name);
        return readings.Select(reading => reading with { IsForeign = true });
    }

    private static Mend[] OfValue(IdentifierNameSyntax name) =>
        name.Identifier.ValueText switch
        {
            "True" or "TRUE" => [Mend.Replace("C# writes `true` and `false` in small letters.", name.Span, "true")],
            "False" or "FALSE" => [Mend.Replace("C# writes `true` and `false` in small letters.", name.Span, "false")],
            "None" or "NULL" or "nil" => [Mend.Replace("C# writes `null` for \"no value\".", name.Span, "null")],
            "yes" or "no" or "Yes" or "No" => [new("Yes and no are `true` and `false` in C#.", name.Span)],
            "inf" or "Inf" or "infinity" or "Infinity" =>
            [
                Mend.Replace("Infinity is `double.PositiveInfinity`.", name.Span, "double.PositiveInfinity"),
            ],
            "np" or "numpy" or "pd" or "plt" or "scipy" or "sympy" when name.Parent is MemberAccessExpressionSyntax =>
            [
                new(Python, name.Span),
            ],
            _ => [],
        };

    private static Mend[] OfCall(Draft draft, IdentifierNameSyntax name, InvocationExpressionSyntax call)
    {
        var word = name.Identifier.ValueText;
        string[] given = [.. call.ArgumentList.Arguments.Select(argument => argument.ToString())];
        var inside = string.Join(", ", given);
        var first = call.ArgumentList.Arguments.FirstOrDefault()?.Expression;
        Mend[] Whole(string cause, string code) => [new(cause, name.Span, new TextChange(call.Span, code))];
        Mend[] Renamed(string cause, string code) => [Mend.Replace(cause, name.Span, code)];

        return (word, given.Length) switch
        {
            ("print" or "Print" or "println" or "disp" or "cat", 1) => Renamed(Print, "display"),
            ("print", > 1) when !inside.Contains('=', StringComparison.Ordinal) => Whole(
                Print,
                $"Console.WriteLine(string.Join(\" \", {inside}))"
            ),
            ("print" or "printf" or "fprintf" or "cat", _) => [new(Print, name.Span)],
            ("len" or "length" or "numel", 1) => Whole(Length, $"{Receiver(first!)}.{CountOf(draft.TypeOf(first!))}"),
            ("sum" or "mean", 1)
                when first
                    is BinaryExpressionSyntax { OperatorToken.Text: "==" or "!=" or "<" or ">" or "<=" or ">=" } =>
            [
                new(Counting, name.Span),
            ],
            ("sum" or "max" or "min", 1) => Whole(AfterDot, $"{Receiver(first!)}.{Capital(word)}()"),
            ("mean", 1) => Whole(AfterDot, $"{Receiver(first!)}.Average()"),
            ("max" or "min", 2) => Renamed(InMath, $"Math.{Capital(word)}"),
            ("range", 1) => Whole(ForeignLists.Range, ForeignLists.Between("0", given[0])),
            ("range", 2) => Whole(ForeignLists.Range, ForeignLists.Between(given[0], given[1])),
            ("range" or "seq", _) => [new(ForeignLists.Range, name.Span)],
            ("zeros", 2) when given[0] == "1" || given[1] == "1" => Whole(
                Zeros,
                $"new double[{(given[0] == "1" ? given[1] : given[0])}]"
            ),
            ("zeros", 2) => Whole(Zeros, $"new double[{inside}]"),
            ("zeros", _) => [new(Zeros, name.Span)],
            ("c", > 1) => Whole(Combine, $"[{inside}]"),
            ("str", 1) => Whole("A value is turned into text by `ToString()`.", $"{Receiver(first!)}.ToString()"),
            ("ln", 1) => Renamed(InMath, "Math.Log"),
            ("ceil", 1) => Renamed(InMath, "Math.Ceiling"),
            _ when MathNames.Contains(Capital(word)) => Renamed(InMath, $"Math.{Capital(word)}"),
            _ when CourseForms.For(word) is { } form => [new(form, name.Span)],
            _ => [],
        };
    }

    /// <summary>A value in a form that a dot can follow.</summary>
    public static string Receiver(ExpressionSyntax value) =>
        value
            is NameSyntax
                or MemberAccessExpressionSyntax
                or InvocationExpressionSyntax
                or ElementAccessExpressionSyntax
                or ParenthesizedExpressionSyntax
            ? value.ToString()
            : $"({value})";

    private static string CountOf(ITypeSymbol? type) =>
        type is IArrayTypeSymbol || Types.IsText(type) ? "Length" : "Count";

    private static string Capital(string word) => char.ToUpperInvariant(word[0]) + word[1..];
}
