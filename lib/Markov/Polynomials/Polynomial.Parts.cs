using System.Numerics;

namespace Markov;

// Taking a polynomial apart and putting it together again.
internal sealed partial class Polynomial
{
    /// <summary>The sum of <c>coefficients[k]</c> times the symbol to the power k.</summary>
    public static Polynomial FromCoefficients(string symbol, IEnumerable<Polynomial> coefficients) =>
        coefficients.Reverse().Aggregate(Zero, (sum, coefficient) => (sum * Of(symbol)) + coefficient);

    /// <summary>The names of the symbols that occur, in the order of their character codes.</summary>
    public SortedSet<string> Symbols()
    {
        var names = new SortedSet<string>(StringComparer.Ordinal);
        Collect(this);
        return names;

        void Collect(Polynomial part)
        {
            if (part.first is not null)
            {
                names.Add(part.first);
                Array.ForEach(part.coefficients, Collect);
            }
        }
    }

    /// <summary>The terms, none of them zero.</summary>
    public IEnumerable<Term> Terms()
    {
        if (IsZero)
        {
            return [];
        }

        if (first is null)
        {
            return [new(constant, [])];
        }

        var symbol = first;
        return coefficients.SelectMany((part, power) => part.Terms().Select(term => Raised(term, power)));

        Term Raised(Term term, int power) =>
            power == 0 ? term : term with { Powers = [(symbol, power), .. term.Powers] };
    }

    /// <summary>
    /// The coefficients of 1, x, x², … for a symbol x, which need not occur. Shared, not copied: never write to it.
    /// </summary>
    public Polynomial[] CoefficientsIn(string symbol)
    {
        if (first is null || string.CompareOrdinal(first, symbol) >= 0)
        {
            return first == symbol ? coefficients : [this];
        }

        var parts = Array.ConvertAll(coefficients, part => part.CoefficientsIn(symbol));
        return
        [
            .. Enumerable
                .Range(0, parts.Max(part => part.Length))
                .Select(power =>
                    Nest(first, Array.ConvertAll(parts, part => power < part.Length ? part[power] : Zero))
                ),
        ];
    }

    public int DegreeIn(string symbol)
    {
        if (first is null || string.CompareOrdinal(first, symbol) > 0)
        {
            return 0;
        }

        return first == symbol ? coefficients.Length - 1 : coefficients.Max(part => part.DegreeIn(symbol));
    }

    public Polynomial Derivative(string symbol) =>
        FromCoefficients(symbol, CoefficientsIn(symbol).Select((part, power) => part * (BigInteger)power).Skip(1));

    /// <summary>The greatest common divisor of the coefficients.</summary>
    public BigInteger Content()
    {
        var content = BigInteger.Abs(constant);
        for (var i = 0; i < coefficients.Length && !content.IsOne; i++)
        {
            content = BigInteger.GreatestCommonDivisor(content, coefficients[i].Content());
        }

        return content;
    }

    /// <summary>The polynomial without its content, and with a positive leading coefficient.</summary>
    public Polynomial Primitive() => IsZero ? this : this / (Content() * Leading.Sign);

    /// <summary>The value, by Horner's rule, in any number type.</summary>
    public T Evaluate<T>(Func<string, T> valueOf)
        where T : INumberBase<T>
    {
        if (first is null)
        {
            return T.CreateChecked(constant);
        }

        var (x, sum) = (valueOf(first), T.Zero);
        for (var power = coefficients.Length - 1; power >= 0; power--)
        {
            sum = (sum * x) + coefficients[power].Evaluate(valueOf);
        }

        return sum;
    }

    /// <summary>The value modulo a number below 2³¹, up to a multiple of it.</summary>
    public long EvaluateModulo(long modulus, Func<string, long> valueOf)
    {
        if (first is null)
        {
            return (long)(constant % modulus);
        }

        var (x, sum) = (valueOf(first), 0L);
        for (var power = coefficients.Length - 1; power >= 0; power--)
        {
            sum = ((sum * x) + coefficients[power].EvaluateModulo(modulus, valueOf)) % modulus;
        }

        return sum;
    }

    /// <summary>
    /// Puts a large number for a symbol, so that its coefficients become the digits of numbers in that base.
    /// </summary>
    public Polynomial Pack(string symbol, BigInteger radix) =>
        Enumerable.Reverse(CoefficientsIn(symbol)).Aggregate(Zero, (sum, part) => (sum * radix) + part);

    /// <summary>Undoes <see cref="Pack"/>, if no coefficient was as large as half the base.</summary>
    public Polynomial Unpack(string symbol, BigInteger radix)
    {
        var digits = new List<Polynomial>();
        for (var rest = this; !rest.IsZero; rest = (rest - digits[^1]) / radix)
        {
            digits.Add(rest.MapCoefficients(value => Residues.Balanced(value, radix)));
        }

        return FromCoefficients(symbol, digits);
    }

    private Polynomial MapCoefficients(Func<BigInteger, BigInteger> map) =>
        first is null
            ? map(constant)
            : Nest(first, Array.ConvertAll(coefficients, part => part.IsZero ? part : part.MapCoefficients(map)));

    /// <summary>A coefficient times powers of symbols.</summary>
    public sealed record Term(BigInteger Coefficient, (string Symbol, int Exponent)[] Powers)
    {
        public int Degree => Enumerable.Sum(Powers, power => power.Exponent);
    }
}
