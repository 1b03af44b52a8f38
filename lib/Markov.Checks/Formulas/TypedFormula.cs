namespace Markov.Checks;

/// <summary>A constant or a formula that has been read. It is the <c>Meaning</c> of a standard response.</summary>
internal sealed class TypedFormula
{
    public const int MostCost = 6000;

    private readonly Lazy<string> source;

    /// <exception cref="MarkovException">The text cannot be read, is past a limit, or is a constant with no value.</exception>
    public TypedFormula(string text, FormulaScope? scope, OwnSymbols? own = null)
    {
        Scope = scope ?? new();
        Domain = Scope.ToDomain();
        (var typed, Customs) = (own ?? OwnSymbols.None).Parse(text, Scope.ToDialect());
        Tree = Domain.Substitute(typed);
        Rational = RationalOf(Tree, text);
        Symbols = [.. (Rational?.SymbolNames ?? Tree.SymbolNames()).Order(SymbolName.Order)];
        Cost = Tree.Nodes().Take(MostCost + 1).Sum(CostOf);
        if (Rational is null)
        {
            RequireSize(text);
        }

        Value = Symbols.Count > 0 ? null : ValueOf(text);
        source = new(() => Rational?.ToString() ?? FormulaWriter.Write(Tree, Scope.Symbols));
    }

    public FormulaScope Scope { get; }

    public Domain Domain { get; }

    /// <summary>With the parameters' values put in.</summary>
    public MathNode Tree { get; }

    /// <summary>The work of one evaluation. Only a rational formula may be above <see cref="MostCost"/>.</summary>
    public int Cost { get; }

    public MathCustoms Customs { get; }

    /// <summary>The formula in lowest terms, if it is a rational function.</summary>
    public Symbolic? Rational { get; }

    /// <summary>The symbols on which it may depend.</summary>
    public IReadOnlyList<string> Symbols { get; }

    /// <summary>The value, if it has no symbols.</summary>
    public MathValue? Value { get; }

    /// <summary>Text that reads back as the same function.</summary>
    public string Source => source.Value;

    /// <summary>The numbers that were typed with a decimal point, and so may have been rounded.</summary>
    public IEnumerable<MathNode.Number> Decimals =>
        Tree.Nodes().OfType<MathNode.Number>().Where(number => number.Decimal is not null);

    /// <summary>Those of a standard response and of its parts.</summary>
    public static IEnumerable<TypedFormula> AllIn(Response standard) =>
        standard switch
        {
            Response.Items items => items.Values.SelectMany(AllIn),
            Response.Expression { Meaning: TypedFormula formula } => [formula],
            Response.Number { Meaning: TypedFormula formula } => [formula],
            _ => [],
        };

    // Responses are records, and two readings of one text must be equal.
    public override bool Equals(object? obj) => obj is TypedFormula other && Source == other.Source;

    public override int GetHashCode() => Source.GetHashCode(StringComparison.Ordinal);

    // What cannot be held in lowest terms, such as 2^0.5 or 9^9^9, is left to the evaluator.
    private static Symbolic? RationalOf(MathNode tree, string text)
    {
        try
        {
            return RationalForm.MayHold(tree) ? new RationalForm(text).Of(tree) : (Symbolic?)null;
        }
        catch (MarkovException)
        {
            return null;
        }
    }

    // A constant becomes a number that a message can show.
    private static MathValue Writable(MathValue value)
    {
        _ = (value.Ball.ToFraction(), value.Ball.Imaginary.ToFraction());
        return value.IsSameAs(value) == true
            ? value
            : throw new NoValueException("its terms are too large, and cancel too nearly.");
    }

    // Roughly the operations that a node takes. A function is a series, and a factorial a long product.
    private static int CostOf(MathNode node) =>
        node switch
        {
            MathNode.Call { Function: MathFunction.Factorial or MathFunction.Binom or MathFunction.NormCdf } => 250,
            MathNode.Call { Arguments.Count: > 0 } => 50,
            MathNode.Power { Exponent: MathNode.Number { Value.Denominator.IsOne: true } whole } => (int)
                Math.Min(MostCost, whole.Value.Numerator.GetBitLength()),
            MathNode.Power => 50,
            _ => 1,
        };

    private void RequireSize(string text)
    {
        if (Cost > MostCost || Symbols.Count > SymbolLimits.Symbols)
        {
            throw new MarkovException(
                $"{Wording.Quote(text)} is too long a formula. The limit is about 100 functions and powers, "
                    + $"20 factorials, or {SymbolLimits.Symbols} symbols."
            );
        }
    }

    private MathValue ValueOf(string text)
    {
        try
        {
            return Rational?.Constant is { } exact ? exact : Writable(Evaluator.OfConstant(Tree));
        }
        catch (NoValueException fault)
        {
            throw new MarkovException($"Cannot work out {Wording.Quote(text)}: {fault.Message}", fault);
        }
    }
}
