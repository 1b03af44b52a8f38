using System.Numerics;

namespace Markov;

/// <summary>
/// The function tᵏ/k!·eʳᵗ, or (n choose k)·rⁿ⁻ᵏ in discrete time. A term is a coefficient times this, plus the
/// conjugate of that product if the root r has a square root in it.
/// </summary>
internal sealed class Mode(Surd root, int order, bool isDiscrete)
{
    // Enough binary places for the smallest double to keep all its digits.
    private const int LeastPlaces = 1200;

    // Every entry of a matrix asks for the same time in turn.
    private Evaluation? latest;

    public Surd Root => root;

    /// <summary>The k of the formulas above.</summary>
    public int Order => order;

    public bool IsDiscrete => isDiscrete;

    /// <summary>Whether the function is 0 at every step after the one numbered <see cref="Order"/>.</summary>
    public bool IsFleeting => IsDiscrete && Root.IsZero;

    public Fraction Factorial => Falling(Order);

    /// <summary>The term's share of Aⁿ: its value at step n, or in continuous time its nth derivative at 0.</summary>
    public Symbolic InPower(Surd coefficient, int exponent) =>
        exponent < Order
            ? 0
            : (coefficient * Root.Pow(exponent - Order)).A
                * (Falling(exponent) / Factorial * (Root.IsRational ? 1 : 2));

    /// <summary>
    /// The term's value, to so many places that no cancellation between terms can reach the digits of a double.
    /// </summary>
    public Fraction At(Surd coefficient, Fraction time)
    {
        var weight = (IsDiscrete ? Falling(time) : time.Pow(Order)) / Factorial * (Root.IsRational ? 1 : 2);
        if (weight == 0)
        {
            return 0;
        }

        var (a, b, d) = (Root.A.ToExact(), Root.B.ToExact(), Root.D.ToExact());
        var (u, v) = (weight * coefficient.A.ToExact(), weight * coefficient.B.ToExact() * d);
        var reach = Bits(time) + Bits(a) + Bits(b) + Bits(d);
        var places = LeastPlaces + Math.Max(Bits(u), Bits(v)) + (4 * reach);
        if (latest is not { } known || known.Time != time || known.Places < places)
        {
            var ring = new FixedPoint(places, d.Numerator);
            latest = known = new(
                time,
                places,
                IsDiscrete ? ring.Power(a, b, time.Numerator - Order) : ring.Exp(a * time, b * time, reach + 16)
            );
        }

        return (u * known.Value.X) + (v * known.Value.Y);
    }

    private static int Bits(Fraction value) => (int)(value.Numerator / value.Denominator).GetBitLength();

    private Fraction Falling(Fraction from) =>
        Enumerable.Range(0, Order).Aggregate(Fraction.One, (product, i) => product * (from - i));

    private sealed record Evaluation(Fraction Time, int Places, (Fraction X, Fraction Y) Value);

    /// <summary>
    /// Numbers x + y√d to a fixed number of binary places. For negative d this gives cosines and sines as well.
    /// </summary>
    private sealed class FixedPoint(int places, BigInteger radicand)
    {
        private readonly BigInteger unit = BigInteger.One << places;

        public (Fraction X, Fraction Y) Power(Fraction x, Fraction y, BigInteger exponent) =>
            Power((Scaled(x), Scaled(y)), exponent);

        /// <summary>
        /// By the series for a small fraction of the argument, squared <paramref name="halvings"/> times.
        /// </summary>
        public (Fraction X, Fraction Y) Exp(Fraction x, Fraction y, int halvings)
        {
            var parts = BigInteger.One << halvings;
            var small = (Scaled(x / parts), Scaled(y / parts));
            (BigInteger X, BigInteger Y) sum = default,
                term = (unit, 0);
            for (var k = 1; term != default; k++)
            {
                sum = (sum.X + term.X, sum.Y + term.Y);
                term = Multiply(term, small);
                term = (term.X / k, term.Y / k);
            }

            return Power(sum, parts);
        }

        private (Fraction X, Fraction Y) Power((BigInteger X, BigInteger Y) square, BigInteger exponent)
        {
            Work.Checkpoint();
            (BigInteger X, BigInteger Y) power = (unit, 0);
            for (; !exponent.IsZero; exponent /= 2, square = Multiply(square, square))
            {
                power = exponent.IsEven ? power : Multiply(power, square);
            }

            return (new(power.X, unit), new(power.Y, unit));
        }

        private BigInteger Scaled(Fraction value) => (value.Numerator << places) / value.Denominator;

        private (BigInteger X, BigInteger Y) Multiply((BigInteger X, BigInteger Y) a, (BigInteger X, BigInteger Y) b) =>
            (((a.X * b.X) + (a.Y * b.Y * radicand)) / unit, ((a.X * b.Y) + (a.Y * b.X)) / unit);
    }
}
