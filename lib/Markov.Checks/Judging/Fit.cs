namespace Markov.Checks;

/// <summary>
/// How well one value stands for another, from worst to best. From <see cref="Near"/> on it is accepted, and the finer
/// grades only decide between the right answer and a known mistake that lies beside it.
/// </summary>
internal enum Fit
{
    None,

    /// <summary>No farther off than rounding to too few digits would be.</summary>
    Coarse,

    /// <summary>No farther off than some value that is accepted for a better reason.</summary>
    Near,

    /// <summary>Cut off instead of rounded, or off by what rounding along the way explains.</summary>
    Explained,

    /// <summary>Rounded correctly, to enough digits.</summary>
    Rounded,

    Exact,
}
