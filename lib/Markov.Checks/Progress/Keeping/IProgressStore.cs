namespace Markov.Checks;

/// <summary>
/// Where the text of a student's record is kept, and shared by all their notebooks. Each method throws an
/// <see cref="IOException"/>, and nothing else, when the place cannot be used.
/// </summary>
internal interface IProgressStore
{
    /// <summary>Where that is, for messages.</summary>
    string Place { get; }

    /// <summary>The whole text, or null if there is none. It needs no lock.</summary>
    string? Read();

    /// <summary>How many damaged texts have been set aside, by any writer. It needs no lock.</summary>
    int CountSetAside();

    /// <summary>Keeps other writers out until it is disposed. The methods below are called only meanwhile.</summary>
    IDisposable Lock();

    /// <summary>Replaces the text, wholly or not at all.</summary>
    void Write(string text);

    /// <summary>Moves the text, which is damaged, to a place that was free, and names that place.</summary>
    string SetAside();

    /// <summary>Writes a backup to a place that was free, and names that place.</summary>
    string Backup(string text);
}
