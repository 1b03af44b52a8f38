using System.Runtime.CompilerServices;

// Problems are posed with the library's own typesetting.
[assembly: InternalsVisibleTo("Markov.Problems")]
