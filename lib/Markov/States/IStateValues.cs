using System.Collections;

namespace Markov;

/// <summary>A <see cref="StateMap{TValue}"/> whose value type is not known. It enumerates its values.</summary>
internal interface IStateValues : IEnumerable
{
    StateSet States { get; }

    Prose Label { get; }

    bool IsHeadCount { get; }
}
