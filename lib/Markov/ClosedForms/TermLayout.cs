namespace Markov;

/// <summary>
/// Sets sums of products with exact coefficients, leaving out what a textbook does: zero terms, factors of 1 and "+ −".
/// </summary>
internal static class TermLayout
{
    private static readonly string[] Unknowns = ["x", "s", "z", "w"];

    public static Formula Sum(params IEnumerable<(Surd Coefficient, Formula[] Factors)> terms)
    {
        var parts = new List<Formula>();
        foreach (var (coefficient, factors) in terms.Where(term => !term.Coefficient.IsZero))
        {
            var (isNegative, top, bottom) = Parts(coefficient);
            parts.AddRange(Formula.SignOfTerm(isNegative, isFirst: parts.Count == 0));
            parts.AddRange(
                Flatten(bottom is null ? Product([top, .. factors]) : Product([Over(top, bottom), .. factors]))
            );
        }

        return parts switch
        {
            [] => Formula.Of(0),
            [var only] => Bare(only),
            _ => new Formula.Row([.. parts]),
        };
    }

    public static Formula Of(Surd value) => value.IsRational ? Formula.Of(value.A) : Sum((value, []));

    /// <summary>A multiple of a variable, with the variable above any line: −3t/4.</summary>
    public static Formula Multiple(Surd coefficient, Formula variable)
    {
        var (isNegative, top, bottom) = Parts(coefficient);
        var size = bottom is null ? Product([top, variable]) : Over(Product([top, variable]), bottom);
        return isNegative ? new Formula.Row(Formula.Negation, size) : size;
    }

    /// <summary>A polynomial in falling powers of a letter that the chain does not use.</summary>
    public static Formula Polynomial(Symbolic[] coefficients, Chain<Symbolic> chain) =>
        Sum(coefficients.Select((coefficient, power) => ((Surd)coefficient, Raised(Unknown(chain), power))).Reverse());

    public static Formula Unknown(Chain<Symbolic> chain) =>
        new Formula.Identifier(
            Unknowns.Except(chain.Entries.Entries().SelectMany(entry => entry.Value.SymbolNames)).FirstOrDefault("ξ")
        );

    public static Formula MatrixName(Resolvent resolvent) =>
        new Formula.Identifier(resolvent.Chain.IsDiscrete ? "P" : "Q");

    public static Formula CharacteristicEquation(Resolvent resolvent)
    {
        var x = Unknown(resolvent.Chain);
        var determinant = Notation.Call(
            new Formula.Identifier("det"),
            Formula.Of(x, new Formula.Identifier("I"), Formula.Minus, MatrixName(resolvent))
        );
        return Formula.Of(determinant, "=", Polynomial(resolvent.Characteristic, resolvent.Chain));
    }

    /// <summary>No factor, the base, or a power of it.</summary>
    public static Formula[] Raised(Formula formula, int exponent) =>
        exponent switch
        {
            0 => [],
            1 => [formula],
            _ => [new Formula.Power(formula, Formula.Of(exponent))],
        };

    private static (bool IsNegative, Formula Top, Formula? Bottom) Parts(Surd value)
    {
        if (value.IsRational)
        {
            return SymbolicLayout.Parts(value.A);
        }

        var radicand = value.IsComplex ? -value.D : value.D;
        Formula[] root =
        [
            .. value.IsComplex ? [new Formula.Identifier("i")] : Array.Empty<Formula>(),
            .. radicand == 1 ? [] : new[] { new Formula.Root(Formula.Of(radicand)) },
        ];
        if (value.A == 0)
        {
            var (isNegative, top, bottom) = SymbolicLayout.Parts(value.B);
            return (isNegative, Product([top, .. root]), bottom);
        }

        // Over one line, as in (5 + √5)/10.
        var line =
            Symbolic.Of(value.A.Denominator) * Symbolic.Of((value.B * Symbolic.Of(value.A.Denominator)).Denominator);
        var (flipsLine, denominator, _) = SymbolicLayout.Parts(line);
        var scale = SymbolicLayout.Parts(value.A * line).IsNegative ? -line : line;
        var (rational, irrational) = (Formula.Of(value.A * scale), Sum((Symbolic.One, []), (value.B * scale, root)));
        return (
            flipsLine != (scale != line),
            new Formula.Fenced(new Formula.Row([rational, .. Flatten(irrational).Skip(1)])),
            line == 1 ? null : denominator
        );
    }

    private static Formula.Ratio Over(Formula top, Formula bottom) => new(Bare(top), Bare(bottom));

    private static Formula Bare(Formula formula) => formula is Formula.Fenced fenced ? fenced.Inner : formula;

    private static Formula Product(Formula[] factors) =>
        factors.SelectMany(Flatten).Where(factor => factor is not Formula.Number { Digits: "1" }).ToArray() switch
        {
            [] => Formula.Of(1),
            [var only] => only,
            var several => new Formula.Row([.. several.SelectMany((_, i) => WithDot(several, i))]),
        };

    // Side by side, p and i would read as π.
    private static Formula[] WithDot(Formula[] factors, int index) =>
        index > 0
        && factors[index] is Formula.Identifier { Name: "i" }
        && char.IsAsciiLetter(factors[index - 1].ToString()[^1])
            ? [Formula.Times, factors[index]]
            : [factors[index]];

    private static Formula[] Flatten(Formula formula) => formula is Formula.Row row ? row.Parts : [formula];
}
