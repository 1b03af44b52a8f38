namespace Markov.Classroom;

/// <summary>What a response earns in the end.</summary>
internal sealed record Award(Score Score)
{
    public bool IsFollowThrough { get; init; }

    /// <summary>Whether it was marked against what follows from a free choice, in place of the master's answer.</summary>
    public bool IsOwnChoice { get; init; }

    /// <summary>Whether it was marked against what follows from a right chain in the student's own states.</summary>
    public bool IsInOwnStates { get; init; }

    /// <summary>The key that follows from the student's earlier answers, if the score is against that.</summary>
    public AnswerKey? Key { get; init; }

    /// <summary>For the student, after the verdict's own message.</summary>
    public string? Note { get; init; }

    /// <summary>For the instructor, if a person should decide.</summary>
    public string? Referral { get; init; }
}
