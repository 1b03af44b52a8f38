using System.Diagnostics;

namespace Markov;

/// <summary>Works a typed formula out as a <see cref="Symbolic"/>.</summary>
/// <param name="text">The text from which the formula was read, for messages.</param>
internal sealed class RationalForm(string text)
{
    public const string Limits =
        "An expression may only add, subtract, multiply, divide and take whole powers. " + WayOut;

    private const string WayOut = "For a question's answer, give the formula as plain text, without Symbolic.Parse.";

    /// <summary>Reads the text, in any symbols if <paramref name="declared"/> is null.</summary>
    public static Symbolic Parse(string text, HashSet<string>? declared)
    {
        var dialect = new MathDialect(declared ?? [], IsRational: true) { IsRestricted = declared is not null };
        return new RationalForm(text).Of(MathParser.Parse(text, dialect).Tree);
    }

    /// <summary>Whether a formula has no function in it, and no symbol in an exponent.</summary>
    public static bool MayHold(MathNode tree) =>
        !tree.Nodes()
            .Any(node => node is MathNode.Call || (node is MathNode.Power power && power.Exponent.SymbolNames().Any()));

    /// <exception cref="MarkovException">The formula is not rational, divides by 0, or is past a size limit.</exception>
    public Symbolic Of(MathNode node) =>
        node switch
        {
            MathNode.Number number => number.Value,
            MathNode.Symbol symbol => Symbolic.Named(symbol.Name),
            MathNode.Sum sum => sum.Terms.Select(Of).Aggregate((total, term) => total + term),
            MathNode.Product product => product.Factors.Select(Of).Aggregate((total, factor) => total * factor),
            MathNode.Negative negative => -Of(negative.Operand),
            MathNode.Reciprocal reciprocal => Raised(Of(reciprocal.Operand), -1, reciprocal.At),
            MathNode.Power power => Raised(Of(power.Base), Whole(Of(power.Exponent), power.At), power.At),
            _ => throw new UnreachableException(),
        };

    private int Whole(Symbolic exponent, int at) =>
        exponent.Constant is { Denominator.IsOne: true, Numerator: var whole } && whole.GetBitLength() <= 30
            ? (int)whole
            : throw Fault(at, $"a power must be a whole number of a sensible size, as in λ^2. {WayOut}");

    private Symbolic Raised(Symbolic value, int exponent, int at) =>
        value == 0 && exponent < 0 ? throw Fault(at, "this divides by 0.") : value.Pow(exponent);

    private MarkovException Fault(int at, string problem) => new(MathScanner.Fault(text, at, problem));
}
