using System.Numerics;

namespace Markov.Checks;

// Every other function is made of the complex exponential and logarithm.
internal sealed partial class Ball
{
    /// <summary>The binary logarithm of the largest argument of <see cref="NormalSeries"/>.</summary>
    public const int LargestDeviation = 4;

    // The binary logarithm of the largest argument of Exp.
    private const int LargestArgument = 40;

    // Enough to hold a double's digits.
    private const int GuessPlaces = 60;

    private static readonly Lazy<Ball> HalfTurn = new(() => Ln(-One).Imaginary);

    public static Ball Pi => HalfTurn.Value;

    /// <summary>Φ(−x) for any x past 16, which is under 2⁻¹⁸⁰.</summary>
    public static Ball NormalTail { get; } = new(0, 0, 0, -180);

    /// <summary>x + x³/3 + x⁵/(3·5) + …, which times the normal density is Φ(x) − 1/2.</summary>
    public static Ball NormalSeries(Ball x)
    {
        var (square, sum, term) = (x * x, Of(0), x);

        // Past 2x², each term is under half of the one before.
        for (var odd = 3; Math.Log2(odd) < square.Size + 1 || term.Size > sum.Size - Precision; odd += 2)
        {
            (sum, term) = (sum + term, (term * square).Over(odd));
        }

        return sum.WithRemainder(term);
    }

    /// <summary>By the series for a small fraction of the argument, squared back up.</summary>
    public static Ball Exp(Ball argument)
    {
        if (argument.Size > LargestArgument || argument.Error > -Safety)
        {
            throw NoValueException.OutOfRange();
        }

        var halvings = (int)Math.Max(0, argument.Size + 16);
        var small = new Ball(argument.re, argument.im, argument.exponent - halvings, argument.Error - halvings);
        var (sum, term) = (One, small);
        for (var k = 2; term.Size > -Precision; k++)
        {
            (sum, term) = (sum + term, (term * small).Over(k));
        }

        sum = sum.WithRemainder(term);
        for (var i = 0; i < halvings; i++)
        {
            sum *= sum;
        }

        return sum;
    }

    /// <summary>The principal value: a guess in doubles, corrected by the series for ln(1 + x).</summary>
    public static Ball Ln(Ball value)
    {
        if (value.MayBeZero)
        {
            throw new NoValueException("it takes the logarithm of 0.");
        }

        // Noise must not carry a negative number across the cut.
        var number = value.IsReal ? value.Real : value;
        var angle = Math.Atan2((double)number.im, (double)number.re);
        var guess = new Ball(Fixed(number.Size * Math.Log(2)), Fixed(angle), -GuessPlaces, double.NegativeInfinity);
        var excess = (number * Exp(-guess)) - One;
        var (sum, power) = (guess, excess);
        for (var k = 1; power.Size > -Precision; k++)
        {
            (sum, power) = (sum + power.Over(k), -(power * excess));
        }

        return sum.WithRemainder(power);
    }

    public static Ball Pow(Ball value, BigInteger count)
    {
        var (power, square) = (One, count.Sign < 0 ? One / value : value);
        for (var left = BigInteger.Abs(count); !left.IsZero; left >>= 1)
        {
            power = left.IsEven ? power : power * square;
            square = left.IsOne ? square : square * square;
        }

        return power;
    }

    /// <summary>A power between 0 and 1 of a value that may be 0.</summary>
    public Ball RootNearZero(double degree) => new(0, 0, 0, degree * LogOfSum(Size, Error));

    private static BigInteger Fixed(double value) => new(Math.ScaleB(value, GuessPlaces));

    private Ball Over(int divisor)
    {
        var shift = Precision + Safety - (int)Math.Max(re.GetBitLength(), im.GetBitLength());
        var error = LogOfSum(Error - Math.Log2(divisor), exponent - shift + 1);
        return new((re << shift) / divisor, (im << shift) / divisor, exponent - shift, error);
    }

    // What is left of a quickly converging series is less than twice its next term.
    private Ball WithRemainder(Ball next) =>
        new(re, im, exponent, LogOfSum(Error, LogOfSum(next.Size, next.Error) + 1));
}
