using System.Numerics;

namespace Markov;

/// <summary>
/// Sets a rational function in factors, with the signs and the order of terms that a textbook would choose.
/// </summary>
internal static class SymbolicLayout
{
    private static readonly Comparer<Polynomial.Term> DictionaryOrder = Comparer<Polynomial.Term>.Create(
        (a, b) =>
            a
                .Powers.Zip(b.Powers, (x, y) =>
                    x.Symbol == y.Symbol ? y.Exponent - x.Exponent : SymbolName.Order.Compare(x.Symbol, y.Symbol)
                )
                .FirstOrDefault(order => order != 0)
    );

    public static Formula Of(Symbolic value)
    {
        var (isNegative, top, bottom) = Parts(value);
        var size = bottom is null ? top : new Formula.Ratio(Bare(top), Bare(bottom));
        return isNegative ? new Formula.Row(Formula.Negation, size) : Bare(size);
    }

    /// <summary>The sign, the numerator as a product, and the denominator unless it is 1.</summary>
    public static (bool IsNegative, Formula Top, Formula? Bottom) Parts(Symbolic value)
    {
        var (top, above) = Factors(value.Numerator);
        var (bottom, below) = Factors(value.Denominator);
        var isNegative = top.Sign * bottom.Sign < 0;

        // λ/(μ − λ) reads better than −λ/(λ − μ).
        if (
            isNegative
            && above.Concat(below).LastOrDefault(factor => factor.Power % 2 == 1 && factor.IsDifference)
                is { } difference
        )
        {
            difference.Negate();
            isNegative = false;
        }

        return (
            isNegative,
            Product(BigInteger.Abs(top), above),
            value.Denominator.IsOne ? null : Product(BigInteger.Abs(bottom), below)
        );
    }

    private static Formula Bare(Formula formula) => formula is Formula.Fenced fenced ? fenced.Inner : formula;

    private static (BigInteger Constant, List<Factor> Factors) Factors(Polynomial polynomial)
    {
        var (constant, found) = FactorsOrWhole(polynomial);
        var factors = found.ConvertAll(part => new Factor(part.Factor, part.Power));
        foreach (var factor in factors.Where(factor => factor.Terms[0].Coefficient.Sign < 0))
        {
            factor.Negate();
            constant *= factor.Power % 2 == 1 ? -1 : 1;
        }

        return (
            constant,
            [
                .. factors
                    .OrderBy(factor => factor.Terms.Count)
                    .ThenBy(factor => factor.Terms[^1].Degree)
                    .ThenBy(factor => factor.Terms.Find(term => term.Degree > 0)!, DictionaryOrder)
                    .ThenBy(factor => Sum(factor.Terms).ToString(), StringComparer.Ordinal),
            ]
        );
    }

    private static (BigInteger, List<(Polynomial Factor, int Power)>) FactorsOrWhole(Polynomial polynomial)
    {
        try
        {
            return Factoring.Of(polynomial);
        }
        catch (MarkovException)
        {
            // A value that is too large to factor can still be shown.
            return (1, [(polynomial, 1)]);
        }
    }

    private static Formula Product(BigInteger constant, List<Factor> factors) =>
        Monomial(
            constant,
            factors
                .Where(factor => factor.Terms.Count == 1)
                .Select(factor => (factor.Terms[0].Powers[0].Symbol, factor.Power)),
            factors
                .Where(factor => factor.Terms.Count > 1)
                .Select(factor => Raised(new Formula.Fenced(Sum(factor.Terms)), factor.Power))
        );

    // Rising degree, as in 1 − p + p², unless that would start with a minus sign.
    private static Formula.Row Sum(List<Polynomial.Term> rising)
    {
        var terms = rising[0].Coefficient.Sign > 0 ? rising : [.. rising.OrderByDescending(term => term.Degree)];
        var first = terms.Find(term => term.Coefficient.Sign > 0) ?? terms[0];
        List<Formula> parts = [];
        foreach (var term in terms.Where(term => !ReferenceEquals(term, first)).Prepend(first))
        {
            parts.AddRange(Formula.SignOfTerm(isNegative: term.Coefficient.Sign < 0, isFirst: parts.Count == 0));
            parts.Add(Monomial(BigInteger.Abs(term.Coefficient), term.Powers, []));
        }

        return new([.. parts]);
    }

    private static Formula Monomial(
        BigInteger constant,
        IEnumerable<(string Symbol, int Exponent)> powers,
        IEnumerable<Formula> sums
    )
    {
        var letters = powers.Select(power => Raised(SymbolName.Typeset(power.Symbol), power.Exponent));
        List<Formula> parts =
        [
            .. NeedsDots([.. powers]) ? letters.SelectMany(letter => new[] { Formula.Times, letter }).Skip(1) : letters,
            .. sums,
        ];
        if (!constant.IsOne || parts.Count == 0)
        {
            parts.Insert(0, Formula.Of(constant));
        }

        return parts is [var only] ? only : new Formula.Row([.. parts]);
    }

    // Side by side, m and u would read as mu, and p, q and r as a word.
    private static bool NeedsDots(List<(string Symbol, int Exponent)> powers)
    {
        var run = new List<string>();
        foreach (var (symbol, exponent) in powers)
        {
            var stem = SymbolName.Stem(symbol);
            run = char.IsAscii(stem[0]) ? [.. run, stem] : [];
            if (
                (stem.Length > 1 && powers.Count > 1)
                || (run.Count > 1 && !SymbolName.Read(string.Concat(run), []).SequenceEqual(run))
            )
            {
                return true;
            }

            run = exponent == 1 && stem == symbol ? run : [];
        }

        return false;
    }

    private static Formula Raised(Formula formula, int exponent) =>
        exponent == 1 ? formula : new Formula.Power(formula, Formula.Of(exponent));

    private sealed class Factor(Polynomial polynomial, int power)
    {
        /// <summary>By rising degree, then in dictionary order.</summary>
        public List<Polynomial.Term> Terms { get; private set; } =
        [
            .. polynomial
                .Terms()
                .Select(term => term with { Powers = [.. term.Powers.OrderBy(part => part.Symbol, SymbolName.Order)] })
                .OrderBy(term => term.Degree)
                .ThenBy(term => term, DictionaryOrder),
        ];

        public int Power => power;

        public bool IsDifference => Terms.Exists(term => term.Coefficient.Sign < 0);

        public void Negate() => Terms = Terms.ConvertAll(term => term with { Coefficient = -term.Coefficient });
    }
}
