namespace Markov;

/// <summary>The constants and functions of a closed form. In lower case, each name is one that can be typed.</summary>
internal enum MathFunction
{
    E,
    Pi,
    I,
    Exp,
    Ln,
    Sqrt,

    /// <summary>Of a number and a degree. An odd root of a negative number is real.</summary>
    NthRoot,
    Abs,
    Floor,
    Ceil,
    Min,
    Max,
    Factorial,
    Binom,
    Sin,
    Cos,
    Tan,
    Sinh,
    Cosh,
    Tanh,
    Arcsin,
    Arccos,
    Arctan,
    Arsinh,
    Arcosh,
    Artanh,

    /// <summary>Φ, the distribution function of the standard normal law.</summary>
    NormCdf,
}
