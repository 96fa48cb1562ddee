// Two integer programs for the problem, in the LP format. Variable xJ is 1 if job J is chosen.

const distinct = (values) => [...new Set(values)].sort((a, b) => a - b);

function program(jobs, constraints) {
  const objective = jobs.map((job, j) => `${job.weight} x${j}`).join(" + ");
  return `Maximize\n obj: ${objective}\nSubject To\n${constraints.map((c, i) => ` c${i}: ${c}`).join("\n")}\nBinary\n ${jobs.map((_, j) => `x${j}`).join(" ")}\nEnd\n`;
}

/** At most ⌊(d−r)/p⌋ chosen jobs lie inside each [r, d). Rows that cannot bind, or that a shorter interval implies, are left out. */
export function counting({ p, jobs }) {
  const constraints = [];
  for (const r of distinct(jobs.map((job) => job.release))) {
    for (const d of distinct(jobs.map((job) => job.deadline))) {
      const inside = [...jobs.keys()].filter((j) => r <= jobs[j].release && jobs[j].deadline <= d);
      const tight = inside.some((j) => jobs[j].release === r) && inside.some((j) => jobs[j].deadline === d);
      if (tight && inside.length > Math.floor((d - r) / p)) constraints.push(`${inside.map((j) => `x${j}`).join(" + ")} <= ${Math.floor((d - r) / p)}`);
    }
  }
  return program(jobs, constraints);
}

/** Each chosen job spreads p units over the elementary intervals of its window. */
export function flow({ p, jobs }) {
  const times = distinct(jobs.flatMap((job) => [job.release, job.deadline]));
  const users = times.map(() => []);
  const constraints = jobs.map((job, j) => {
    const shares = [];
    for (let t = times.indexOf(job.release); times[t] < job.deadline; t++) {
      shares.push(`y${j}_${t}`);
      users[t].push(`y${j}_${t}`);
    }
    return `${shares.join(" + ")} - ${p} x${j} = 0`;
  });
  users.forEach((shares, t) => shares.length && constraints.push(`${shares.join(" + ")} <= ${times[t + 1] - times[t]}`));
  return program(jobs, constraints);
}
