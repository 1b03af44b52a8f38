namespace Markov;

/// <summary>A typed formula as a tree. Sums and products are flat, so only brackets make it deep.</summary>
internal abstract record MathNode
{
    public IReadOnlyList<MathNode> Children =>
        this switch
        {
            Sum sum => sum.Terms,
            Product product => product.Factors,
            Negative negative => [negative.Operand],
            Reciprocal reciprocal => [reciprocal.Operand],
            Power power => [power.Base, power.Exponent],
            Call call => call.Arguments,
            _ => [],
        };

    public static MathNode ProductOf(IReadOnlyList<MathNode> factors) =>
        factors is [var only] ? only : new Product(factors);

    public static MathNode Apply(MathFunction function, params MathNode[] arguments) => new Call(function, arguments);

    /// <summary>This node and all below it.</summary>
    public IEnumerable<MathNode> Nodes() => Children.SelectMany(child => child.Nodes()).Prepend(this);

    public IEnumerable<string> SymbolNames() => Nodes().OfType<Symbol>().Select(symbol => symbol.Name).Distinct();

    /// <summary>A copy in which each number and symbol is what <paramref name="change"/> makes of it.</summary>
    public MathNode WithLeaves(Func<MathNode, MathNode> change)
    {
        MathNode[] changed = [.. Children.Select(child => child.WithLeaves(change))];
        return this switch
        {
            Sum => new Sum(changed),
            Product => new Product(changed),
            Negative => new Negative(changed[0]),
            Reciprocal reciprocal => reciprocal with { Operand = changed[0] },
            Power power => power with { Base = changed[0], Exponent = changed[1] },
            Call call => call with { Arguments = changed },
            _ => change(this),
        };
    }

    /// <param name="Value">The value.</param>
    /// <param name="Decimal">The digits as they were typed, if they have a decimal point and so may be rounded.</param>
    public sealed record Number(Fraction Value, string? Decimal = null) : MathNode;

    public sealed record Symbol(string Name) : MathNode;

    public sealed record Sum(IReadOnlyList<MathNode> Terms) : MathNode;

    public sealed record Product(IReadOnlyList<MathNode> Factors) : MathNode;

    public sealed record Negative(MathNode Operand) : MathNode;

    /// <param name="Operand">The divisor.</param>
    /// <param name="At">Where the division is in the text.</param>
    public sealed record Reciprocal(MathNode Operand, int At = 0) : MathNode;

    /// <param name="Base">The base.</param>
    /// <param name="Exponent">The exponent.</param>
    /// <param name="At">Where the exponent is in the text.</param>
    public sealed record Power(MathNode Base, MathNode Exponent, int At = 0) : MathNode;

    /// <summary>A function, or with no arguments a constant such as π.</summary>
    public sealed record Call(MathFunction Function, IReadOnlyList<MathNode> Arguments) : MathNode;
}
