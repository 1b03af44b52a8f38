using System.Numerics;

namespace Markov;

/// <summary>
/// A polynomial in any number of symbols, with whole coefficients. It is a constant, or a polynomial in its
/// alphabetically first symbol whose coefficients are polynomials in the others, so each has exactly one form.
/// </summary>
internal sealed partial class Polynomial : IEquatable<Polynomial>
{
    private readonly string? first;
    private readonly Polynomial[] coefficients = [];
    private readonly BigInteger constant;
    private readonly int depth;

    private Polynomial(BigInteger constant) =>
        (this.constant, TermCount, Bits) = (constant, constant.IsZero ? 0 : 1, constant.GetBitLength());

    private Polynomial(string first, Polynomial[] coefficients)
    {
        (this.first, this.coefficients) = (first, coefficients);
        for (var power = 0; power < coefficients.Length; power++)
        {
            var part = coefficients[power];
            TermCount += part.TermCount;
            Degree = Math.Max(Degree, power + part.Degree);
            Bits = Math.Max(Bits, part.Bits);
            depth = Math.Max(depth, part.depth + 1);
        }

        if (depth > SymbolLimits.Symbols)
        {
            throw SymbolLimits.Past(SymbolLimits.Symbols, "symbols");
        }
    }

    public static Polynomial Zero { get; } = new(BigInteger.Zero);

    public static Polynomial One { get; } = new(BigInteger.One);

    public int TermCount { get; }

    /// <summary>The total degree, which is 0 for any constant.</summary>
    public int Degree { get; }

    /// <summary>The length of the longest coefficient.</summary>
    public long Bits { get; }

    public bool IsConstant => first is null;

    public bool IsZero => TermCount == 0;

    public bool IsOne => constant.IsOne;

    /// <summary>The coefficient of the term that comes first in dictionary order. For a constant, its value.</summary>
    public BigInteger Leading => IsConstant ? constant : coefficients[^1].Leading;

    public static implicit operator Polynomial(BigInteger value) => value.IsZero ? Zero : new(value);

    public static Polynomial operator +(Polynomial left, Polynomial right)
    {
        if (left.IsZero || right.IsZero)
        {
            return left.IsZero ? right : left;
        }

        if (FirstOf(left, right) is not { } symbol)
        {
            return left.constant + right.constant;
        }

        var (a, b) = (left.CoefficientsIn(symbol), right.CoefficientsIn(symbol));
        var longer = a.Length >= b.Length ? a : b;
        Polynomial[] sum = [.. longer];
        for (var i = 0; i < Math.Min(a.Length, b.Length); i++)
        {
            sum[i] = a[i] + b[i];
        }

        return Nest(symbol, sum);
    }

    public static Polynomial operator -(Polynomial value) => value.MapCoefficients(BigInteger.Negate);

    public static Polynomial operator -(Polynomial left, Polynomial right) => left + -right;

    public static Polynomial operator *(Polynomial left, Polynomial right)
    {
        if (left.IsZero || right.IsOne)
        {
            return left;
        }

        if (right.IsZero || left.IsOne)
        {
            return right;
        }

        if (FirstOf(left, right) is not { } symbol)
        {
            return left.constant * right.constant;
        }

        RequireProduct(left, right);
        var (a, b) = (left.CoefficientsIn(symbol), right.CoefficientsIn(symbol));
        var product = Zeros(a.Length + b.Length - 1);
        for (var i = 0; i < a.Length; i++)
        {
            for (var j = 0; j < b.Length && !a[i].IsZero; j++)
            {
                product[i + j] += a[i] * b[j];
            }
        }

        return Nest(symbol, product);
    }

    /// <summary>The quotient of a division that is known to leave no remainder.</summary>
    public static Polynomial operator /(Polynomial left, Polynomial right) =>
        left.DividedBy(right) ?? throw new InvalidOperationException("The polynomials do not divide.");

    public static Polynomial Of(string symbol) => new(symbol, [Zero, One]);

    /// <summary>The quotient, or null if there would be a remainder.</summary>
    public Polynomial? DividedBy(Polynomial divisor)
    {
        if (IsZero || divisor.IsOne)
        {
            return this;
        }

        if (FirstOf(this, divisor) is not { } symbol)
        {
            return BigInteger.DivRem(constant, divisor.constant) is (var whole, { IsZero: true })
                ? (Polynomial)whole
                : null;
        }

        Polynomial[] rest = [.. CoefficientsIn(symbol)];
        var by = divisor.CoefficientsIn(symbol);
        if (rest.Length < by.Length || Degree < divisor.Degree)
        {
            return null;
        }

        var quotient = new Polynomial[rest.Length - by.Length + 1];
        for (var i = quotient.Length - 1; i >= 0; i--)
        {
            if (rest[i + by.Length - 1].DividedBy(by[^1]) is not { } digit)
            {
                return null;
            }

            quotient[i] = digit;
            var opposite = by.Length > 1 ? -digit : Zero;
            for (var j = 0; j < by.Length - 1; j++)
            {
                rest[i + j] += opposite * by[j];
            }
        }

        return rest.Take(by.Length - 1).All(part => part.IsZero) ? Nest(symbol, quotient) : null;
    }

    public bool Equals(Polynomial? other) =>
        ReferenceEquals(this, other)
        || (
            other is not null
            && TermCount == other.TermCount
            && first == other.first
            && constant == other.constant
            && coefficients.AsSpan().SequenceEqual(other.coefficients)
        );

    public override bool Equals(object? obj) => Equals(obj as Polynomial);

    public override int GetHashCode() => coefficients.Aggregate(HashCode.Combine(first, constant), HashCode.Combine);

    private static string? FirstOf(Polynomial left, Polynomial right) =>
        left.first is null || (right.first is not null && string.CompareOrdinal(right.first, left.first) < 0)
            ? right.first
            : left.first;

    private static Polynomial[] Zeros(int count)
    {
        var zeros = new Polynomial[count];
        Array.Fill(zeros, Zero);
        return zeros;
    }

    // The symbol must come before every symbol in the coefficients.
    private static Polynomial Nest(string symbol, Polynomial[] coefficients)
    {
        var length = Array.FindLastIndex(coefficients, part => !part.IsZero) + 1;
        return length <= 1
            ? coefficients[0]
            : new(symbol, length == coefficients.Length ? coefficients : coefficients[..length]);
    }

    private static void RequireProduct(Polynomial left, Polynomial right)
    {
        var products = (long)left.TermCount * right.TermCount;
        if (products > SymbolLimits.TermProducts)
        {
            throw SymbolLimits.Past(SymbolLimits.TermProducts, "pairs of terms in one product");
        }

        if (products > 1000)
        {
            Work.Checkpoint();
        }
    }
}
