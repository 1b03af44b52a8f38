namespace Markov;

/// <summary>What a <see cref="MathParser"/> accepts.</summary>
/// <param name="Symbols">
/// The symbols that are expected. They decide how a run of letters is split, and one called e, i or π is no constant.
/// </param>
/// <param name="IsRational">Whether there are no functions and no constants, as in a <see cref="Symbolic"/>.</param>
internal sealed record MathDialect(IReadOnlyCollection<string> Symbols, bool IsRational = false)
{
    /// <summary>Whether any other symbol is refused.</summary>
    public bool IsRestricted { get; init; }

    /// <summary>Whether symbols are expected in exponents, so that 2^2n may well stand for 2^(2n).</summary>
    public bool HasSymbolicPowers { get; init; }
}

/// <summary>Text that was read by a custom which its writer may not share.</summary>
[Flags]
internal enum MathCustoms
{
    None = 0,

    /// <summary>log is to base e.</summary>
    NaturalLog = 1,

    /// <summary>In 1/6 ln(2), only the 6 is under the line.</summary>
    Coefficient = 2,

    /// <summary>In e^-t/2 and e^-t*2, only −t is the exponent.</summary>
    ShortExponent = 4,

    /// <summary>In 2e-6t, the e is that of scientific notation.</summary>
    PowerOfTen = 8,
}
