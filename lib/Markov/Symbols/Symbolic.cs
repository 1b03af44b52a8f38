using System.Numerics;

namespace Markov;

/// <summary>
/// A rational function of named parameters, such as (3λ + μ)/(2λ²), always in lowest terms. Two values are equal when
/// they are the same function. Parameters stand for positive numbers. Make one with <see cref="Shorthand.Symbol"/>.
/// </summary>
public readonly partial struct Symbolic : INumberBase<Symbolic>, IQuantity
{
    // Both are null in default(Symbolic), which is 0.
    private readonly Polynomial? numerator;
    private readonly Polynomial? denominator;

    /// <summary>The two must have no common factor.</summary>
    private Symbolic(Polynomial top, Polynomial bottom)
    {
        RequireSize(top);
        RequireSize(bottom);

        // Zero is the default value, with both parts null.
        if (!top.IsZero)
        {
            (numerator, denominator) = bottom.Leading.Sign < 0 ? (-top, -bottom) : (top, bottom);
        }
    }

    /// <summary>The number 0.</summary>
    public static Symbolic Zero => default;

    /// <summary>The number 1.</summary>
    public static Symbolic One => new(Polynomial.One, Polynomial.One);

    /// <summary>The symbols that the value depends on, in alphabetical order.</summary>
    public IReadOnlyList<Symbolic> Symbols => [.. SymbolNames.Select(Named)];

    internal Polynomial Numerator => numerator ?? Polynomial.Zero;

    /// <summary>Its leading coefficient is positive.</summary>
    internal Polynomial Denominator => denominator ?? Polynomial.One;

    /// <summary>The names, as <see cref="Polynomial"/> knows them, of <see cref="Symbols"/>.</summary>
    internal IEnumerable<string> SymbolNames =>
        Numerator.Symbols().Union(Denominator.Symbols()).Order(SymbolName.Order);

    /// <summary>The name, if this is a symbol and nothing more.</summary>
    internal string? Name =>
        Denominator.IsOne && Numerator is { TermCount: 1, Degree: 1, Leading.IsOne: true }
            ? Numerator.Symbols().Min
            : null;

    /// <summary>The value, if it depends on no symbol.</summary>
    internal Fraction? Constant =>
        Numerator.IsConstant && Denominator.IsConstant ? new Fraction(Numerator.Leading, Denominator.Leading) : null;

    /// <summary>
    /// The sign for all positive values of the symbols, or null where the coefficients' signs do not settle it.
    /// </summary>
    internal int? KnownSign => SignOf(Numerator) * SignOf(Denominator);

    /// <summary>The sum.</summary>
    public static Symbolic operator +(Symbolic left, Symbolic right)
    {
        if (left.Numerator.IsZero || right.Numerator.IsZero)
        {
            return left.Numerator.IsZero ? right : left;
        }

        // As for fractions, cancelling first keeps the greatest common divisors small.
        var shared = CommonDivisor.Of(left.Denominator, right.Denominator);
        var (b, d) = (left.Denominator / shared, right.Denominator / shared);
        var top = (left.Numerator * d) + (right.Numerator * b);
        var common = CommonDivisor.Of(top, shared);
        return new(top / common, b * (right.Denominator / common));
    }

    /// <summary>The difference.</summary>
    public static Symbolic operator -(Symbolic left, Symbolic right) => left + -right;

    /// <summary>The product.</summary>
    public static Symbolic operator *(Symbolic left, Symbolic right)
    {
        var first = CommonDivisor.Of(left.Numerator, right.Denominator);
        var second = CommonDivisor.Of(right.Numerator, left.Denominator);
        return new(
            left.Numerator / first * (right.Numerator / second),
            left.Denominator / second * (right.Denominator / first)
        );
    }

    /// <summary>The quotient.</summary>
    /// <exception cref="DivideByZeroException">The divisor is 0.</exception>
    public static Symbolic operator /(Symbolic left, Symbolic right) =>
        right.Numerator.IsZero
            ? throw new DivideByZeroException($"Cannot divide {Decimals.InMessage(left)} by 0.")
            : left * new Symbolic(right.Denominator, right.Numerator);

    /// <summary>The opposite.</summary>
    public static Symbolic operator -(Symbolic value) => new(-value.Numerator, value.Denominator);

    /// <summary>The same value.</summary>
    public static Symbolic operator +(Symbolic value) => value;

    /// <summary>One more.</summary>
    public static Symbolic operator ++(Symbolic value) => value + One;

    /// <summary>One less.</summary>
    public static Symbolic operator --(Symbolic value) => value - One;

    /// <summary>Whether the two are the same function.</summary>
    public static bool operator ==(Symbolic left, Symbolic right) => left.Equals(right);

    /// <summary>Whether the two differ as functions.</summary>
    public static bool operator !=(Symbolic left, Symbolic right) => !left.Equals(right);

    /// <summary>
    /// This value to a whole power, which may be negative. Write <c>λ.Pow(2)</c>, since <c>^</c> is not a power in C#.
    /// </summary>
    /// <exception cref="MarkovException">The result is past a size limit.</exception>
    public Symbolic Pow(int exponent)
    {
        var (power, square) = (One, exponent < 0 ? One / this : this);
        for (var left = Math.Abs((long)exponent); left > 0; left /= 2)
        {
            power = left % 2 == 1 ? Product(power, square) : power;
            square = left > 1 ? Product(square, square) : square;
        }

        return power;

        // Powers of a value in lowest terms have nothing to cancel.
        static Symbolic Product(Symbolic a, Symbolic b) =>
            new(a.Numerator * b.Numerator, a.Denominator * b.Denominator);
    }

    /// <inheritdoc/>
    public bool Equals(Symbolic other) => Numerator.Equals(other.Numerator) && Denominator.Equals(other.Denominator);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is Symbolic other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Numerator, Denominator);

    /// <summary>The value in factors, as <c>μ²/(λ + μ)²</c>. <see cref="Parse(string)"/> reads it back.</summary>
    public override string ToString() => Formula.Of(this).ToString();

    /// <summary>The value in LaTeX, for use between dollar signs.</summary>
    public string ToLatex() => Formula.Of(this).ToLatex();

    double? IQuantity.Approximate() => Constant?.ToDouble();

    Formula IQuantity.Typeset() => Constant is { } number ? Formula.Of(number) : SymbolicLayout.Of(this);

    internal static Symbolic Named(string name) => Of(Polynomial.Of(name));

    internal static Symbolic Of(Polynomial polynomial) => new(polynomial, Polynomial.One);

    private static int? SignOf(Polynomial polynomial) =>
        polynomial.Terms().All(term => term.Coefficient.Sign == polynomial.Leading.Sign)
            ? polynomial.Leading.Sign
            : null;

    private static void RequireSize(Polynomial polynomial)
    {
        if (polynomial.TermCount > SymbolLimits.Terms)
        {
            throw SymbolLimits.Past(SymbolLimits.Terms, "terms");
        }

        if (polynomial.Degree > SymbolLimits.Degree)
        {
            throw SymbolLimits.Past(SymbolLimits.Degree, "in degree");
        }

        if (polynomial.Bits * Math.Log10(2) > SymbolLimits.Digits)
        {
            throw SymbolLimits.Past(SymbolLimits.Digits, "digits");
        }
    }
}
