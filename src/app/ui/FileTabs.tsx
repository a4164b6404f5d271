import Tab from '@mui/material/Tab';
import Tabs from '@mui/material/Tabs';
import { useState, type ReactNode } from 'react';

interface Props {
  label: string;
  names: readonly string[];
  children: (name: string) => ReactNode;
}

/** One of several generated files at a time. */
export function FileTabs({ label, names, children }: Props) {
  const [chosen, setChosen] = useState<string>();
  const name = names.find((candidate) => candidate === chosen) ?? names[0];
  if (name === undefined) return null;
  return (
    <>
      {names.length > 1 && (
        <Tabs
          aria-label={label}
          variant="scrollable"
          scrollButtons={false}
          value={name}
          onChange={(_event, picked: string) => setChosen(picked)}
          sx={{ minHeight: 0, mb: -1 }}
        >
          {names.map((each) => (
            <Tab
              key={each}
              value={each}
              label={each}
              sx={{
                minHeight: 34,
                minWidth: 0,
                px: 0.75,
                py: 0,
                fontSize: 12.5,
                textTransform: 'none',
              }}
            />
          ))}
        </Tabs>
      )}
      {children(name)}
    </>
  );
}
