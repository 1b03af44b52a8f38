using System.Runtime.CompilerServices;
using Markov.Exercises;

// These were released in this assembly, and programs built against it look for them here.
[assembly: TypeForwardedTo(typeof(Feedback))]
[assembly: TypeForwardedTo(typeof(Outcome))]
[assembly: TypeForwardedTo(typeof(Verdict))]
