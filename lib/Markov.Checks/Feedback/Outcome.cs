namespace Markov.Exercises;

/// <summary>What a check found.</summary>
public enum Outcome
{
    /// <summary>The placeholder is still there.</summary>
    NotTried,

    /// <summary>The answer is right.</summary>
    Right,

    /// <summary>The answer may be right, but has too few digits to tell.</summary>
    Close,

    /// <summary>The answer is wrong, or is not of the form asked for.</summary>
    Wrong,

    /// <summary>No question has that id.</summary>
    UnknownQuestion,
}
