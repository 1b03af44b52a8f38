using System.Diagnostics;
using System.Numerics;

namespace Markov.Checks;

/// <summary>Works out formulas at one point.</summary>
/// <param name="point">A value for each symbol.</param>
internal sealed class Evaluator(IReadOnlyDictionary<string, Fraction> point)
{
    private const int LargestFactorial = 1000;

    // Of a binomial coefficient whose top is no small whole number, which takes far longer.
    private const int MostInexactFactors = 100;

    private static readonly MathValue Half = Frac(1, 2);
    private static readonly MathValue I = Ball.I;

    /// <summary>Null where the formula has no value.</summary>
    public static MathValue? At(MathNode tree, IReadOnlyDictionary<string, Fraction> point)
    {
        try
        {
            return new Evaluator(point).Of(tree);
        }
        catch (NoValueException)
        {
            return null;
        }
    }

    /// <exception cref="NoValueException">The formula has no value.</exception>
    public static MathValue OfConstant(MathNode tree) => new Evaluator(new Dictionary<string, Fraction>()).Of(tree);

    private static MathValue Apply(MathFunction function, MathValue[] arguments) =>
        (function, arguments) switch
        {
            (MathFunction.E, _) => ((MathValue)1).Exp(),
            (MathFunction.Pi, _) => Ball.Pi,
            (MathFunction.I, _) => I,
            (MathFunction.NthRoot, [var value, var degree]) => Root(value, degree),
            (MathFunction.Binom, [var n, var k]) => Binomial(n, Whole(k)),
            (MathFunction.Min, [var a, var b]) => (a - b).Sign <= 0 ? a : b,
            (MathFunction.Max, [var a, var b]) => (a - b).Sign >= 0 ? a : b,
            _ => Apply(function, arguments[0]),
        };

    private static MathValue Apply(MathFunction function, MathValue x) =>
        function switch
        {
            MathFunction.Exp => x.Exp(),
            MathFunction.Ln => x.Ln(),
            MathFunction.Sqrt => x.Pow(Half),
            MathFunction.Abs => Abs(x),
            MathFunction.Floor => Floor(x),
            MathFunction.Ceil => -Floor(-x),
            MathFunction.Factorial => Factorial(Whole(x)),
            MathFunction.NormCdf => NormCdf(x),
            MathFunction.Sinh => Sinh(x),
            MathFunction.Cosh => Cosh(x),
            MathFunction.Tanh => Sinh(x) / Cosh(x),
            MathFunction.Sin => -I * Sinh(I * x),
            MathFunction.Cos => Cosh(I * x),
            MathFunction.Tan => -I * Sinh(I * x) / Cosh(I * x),
            MathFunction.Arsinh => Arsinh(x),
            MathFunction.Arcosh => (x + ((x + 1).Pow(Half) * (x - 1).Pow(Half))).Ln(),
            MathFunction.Artanh => Artanh(x),
            MathFunction.Arcsin => Arcsin(x),
            MathFunction.Arccos => (Half * Ball.Pi) - Arcsin(x),
            MathFunction.Arctan => -I * Artanh(I * x),
            _ => throw new UnreachableException(),
        };

    private static MathValue Sinh(MathValue x) => Half * (x.Exp() - (-x).Exp());

    private static MathValue Cosh(MathValue x) => Half * (x.Exp() + (-x).Exp());

    private static MathValue Arsinh(MathValue x) => (x + ((x * x) + 1).Pow(Half)).Ln();

    private static MathValue Artanh(MathValue x) => Half * ((1 + x).Ln() - (1 - x).Ln());

    private static MathValue Arcsin(MathValue x) => -I * ((I * x) + (1 - (x * x)).Pow(Half)).Ln();

    private static MathValue NormCdf(MathValue x)
    {
        if (x.Sign == 0 && x.Exact is not null)
        {
            return Half;
        }

        if (x.Ball.Size > Ball.LargestDeviation)
        {
            return x.Sign < 0 ? Ball.NormalTail : 1 - (MathValue)Ball.NormalTail;
        }

        var density = (-Half * x * x).Exp() / ((MathValue)Ball.Pi * 2).Pow(Half);
        return Half + (density * Ball.NormalSeries(x.Ball));
    }

    private static MathValue Abs(MathValue x)
    {
        if (x.IsReal)
        {
            return x.Sign < 0 ? -x : x;
        }

        var (real, imaginary) = (x.Ball.Real, x.Ball.Imaginary);
        return ((MathValue)((real * real) + (imaginary * imaginary))).Pow(Half);
    }

    private static MathValue Root(MathValue value, MathValue degree)
    {
        var isOdd = degree.Exact is { Denominator.IsOne: true, Numerator.IsEven: false };
        return isOdd && value.IsReal && value.Sign < 0 ? -(-value).Pow(1 / degree) : value.Pow(1 / degree);
    }

    private static MathValue Floor(MathValue x) =>
        x.Sign == 0 ? 0 : (MathValue)Places.Floor(x.AsFraction() ?? x.Ball.ToFraction());

    private static int Whole(MathValue value)
    {
        if (value.AsFraction() is not { Denominator.IsOne: true, Numerator: var whole })
        {
            throw new NoValueException(
                "a factorial or a binomial coefficient needs a whole number of a sensible size."
            );
        }

        return BigInteger.Abs(whole) <= LargestFactorial
            ? (int)whole
            : throw new NoValueException($"a factorial is past the limit of {Wording.Whole(LargestFactorial)}!.");
    }

    private static MathValue Factorial(int count) =>
        count < 0
            ? throw new NoValueException("it takes the factorial of a negative number.")
            : (MathValue)(Fraction)Enumerable.Range(1, count).Aggregate(BigInteger.One, (product, k) => product * k);

    private static MathValue Binomial(MathValue n, int k)
    {
        if (k < 0)
        {
            return 0;
        }

        var factors = Enumerable.Range(0, k);
        if (n.Exact is { Denominator.IsOne: true, Numerator: var top } && top.GetBitLength() < 32)
        {
            return (Fraction)factors.Aggregate(BigInteger.One, (product, i) => product * (top - i) / (i + 1));
        }

        return k <= MostInexactFactors
            ? factors.Aggregate((MathValue)1, (product, i) => product * (n - i) / (i + 1))
            : throw new NoValueException($"a binomial coefficient is past the limit of {MostInexactFactors} factors.");
    }

    private MathValue Of(MathNode node) =>
        node switch
        {
            MathNode.Number number => (MathValue)number.Value,
            MathNode.Symbol symbol => point[symbol.Name],
            MathNode.Sum sum => sum.Terms.Select(Of).Aggregate((total, term) => total + term),
            MathNode.Product product => product.Factors.Select(Of).Aggregate((total, factor) => total * factor),
            MathNode.Negative negative => -Of(negative.Operand),
            MathNode.Reciprocal reciprocal => 1 / Of(reciprocal.Operand),
            MathNode.Power power => Of(power.Base).Pow(Of(power.Exponent)),
            MathNode.Call call => Apply(call.Function, [.. call.Arguments.Select(Of)]),
            _ => throw new UnreachableException(),
        };
}
